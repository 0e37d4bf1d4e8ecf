format: 1
model: complexnet
goal: {maximize: reliability, subjectTo: {cost: {max: 20}, volume: {max: 9}}}
components:
  - {subsystem: main, version: steel, reliability: 0.9, uses: {cost: 3}}
  - {subsystem: main, version: plastic, reliability: 0.8, uses: {cost: 1}, maxUnits: 2}
  - {subsystem: spur, failureRate: 0.001, missionTime: 100, uses: {cost: 2}, usesByUnits: {volume: [1, 4, 9]}}
  - {subsystem: valve, reliability: 0.95, uses: {cost: 2}}
subsystems:
  - {name: valve, required: 2, minUnits: 2, maxUnits: 4}
links:
  - {from: well, to: junction, subsystem: main}
  - {from: junction, to: town}
  - {from: well, to: town, subsystem: spur, directed: true}
nodes:
  - {name: junction, subsystem: valve}
terminals: [well, town]
