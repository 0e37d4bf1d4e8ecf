format: 1
model: threestate
goal: {maximize: reliability, subjectTo: {cost: {max: 90}}}
missionTime: 50
subsystems:
  - {name: a, unitCost: 10, connection: 0.2, maxUnits: 4, degradeRate: 0.007, failRate: 0.003, degradedFailRate: 0.009, requiredPoints: 2}
  - {name: b, unitCost: 12, maxUnits: 3, degradeRate: 0.005, failRate: 0.002, degradedFailRate: 0.004}
activities:
  - {subsystem: a, name: lining, fixedCost: 3, unitCost: 1, degradeCut: 0.4, failCut: 0.1, degradedFailCut: 0.2}
  - {subsystem: b, name: training, fixedCost: 5, failCut: 0.3}
