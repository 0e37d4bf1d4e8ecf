# Three subsystems, after Pourkarim Guilani, Sharifi, Niaki and Zaretalab (2014). Their table of activity effects is
# damaged in the scan that was used, and is partly reconstructed: see examples/threestate/six-subsystems.yaml.
model: threestate
missionTime: 100
subsystems:
  - {name: 1, unitCost: 18, connection: 0.1, maxUnits: 4, degradeRate: 0.008, failRate: 0.004, degradedFailRate: 0.006}
  - {name: 2, unitCost: 20, connection: 0.2, maxUnits: 4, degradeRate: 0.006, failRate: 0.003, degradedFailRate: 0.005}
  - {name: 3, unitCost: 22, connection: 0.1, maxUnits: 4, degradeRate: 0.009, failRate: 0.0045, degradedFailRate: 0.0055}
activities:
  - {subsystem: 1, name: T1, fixedCost: 2, unitCost: 5, degradeCut: 0.1, failCut: 0.05, degradedFailCut: 0}
  - {subsystem: 1, name: T2, fixedCost: 2, unitCost: 3, degradeCut: 0, failCut: 0, degradedFailCut: 0}
  - {subsystem: 1, name: T3, fixedCost: 1, unitCost: 4, degradeCut: 0.2, failCut: 0.1, degradedFailCut: 0.1}
  - {subsystem: 1, name: T4, fixedCost: 1, unitCost: 2, degradeCut: 0.3, failCut: 0.1, degradedFailCut: 0.2}
  - {subsystem: 1, name: O1, fixedCost: 11, unitCost: 0, degradeCut: 0, failCut: 0, degradedFailCut: 0.1}
  - {subsystem: 2, name: T1, fixedCost: 1, unitCost: 4, degradeCut: 0.05, failCut: 0, degradedFailCut: 0}
  - {subsystem: 2, name: T2, fixedCost: 1, unitCost: 5, degradeCut: 0, failCut: 0, degradedFailCut: 0.4}
  - {subsystem: 2, name: T3, fixedCost: 2, unitCost: 6, degradeCut: 0, failCut: 0.1, degradedFailCut: 0}
  - {subsystem: 2, name: T4, fixedCost: 2, unitCost: 3, degradeCut: 0, failCut: 0.1, degradedFailCut: 0}
  - {subsystem: 2, name: O1, fixedCost: 12, unitCost: 0, degradeCut: 0.1, failCut: 0.05, degradedFailCut: 0.2}
  - {subsystem: 3, name: T1, fixedCost: 2, unitCost: 2, degradeCut: 0.3, failCut: 0.1, degradedFailCut: 0}
  - {subsystem: 3, name: T2, fixedCost: 2, unitCost: 1, degradeCut: 0, failCut: 0, degradedFailCut: 0.3}
  - {subsystem: 3, name: T3, fixedCost: 3, unitCost: 1, degradeCut: 0, failCut: 0.1, degradedFailCut: 0}
  - {subsystem: 3, name: T4, fixedCost: 1, unitCost: 3, degradeCut: 0.05, failCut: 0, degradedFailCut: 0.2}
  - {subsystem: 3, name: O1, fixedCost: 15, unitCost: 0, degradeCut: 0, failCut: 0.05, degradedFailCut: 0}
goal: {maximize: reliability, subjectTo: {cost: {max: 150}}}
