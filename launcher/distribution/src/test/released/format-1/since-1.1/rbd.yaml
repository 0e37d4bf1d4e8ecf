format: 1
model: rbd
name: Blocks and gates
description: Standby, repair, common causes and units of measure, under a weighted objective.
goal: {minimize: cost + 200*downtime, subjectTo: {cost: {max: 40k}, reliability: {min: 50%}}}
missionTime: 30 days
mixing: false
components:
  - {subsystem: pump, version: A, mtbf: 2 years, mttr: 48 h, standby: cold, startProbability: 0.98, switchReliability: 0.99,
     uses: {cost: EUR 4000}, installed: 1, maxUnits: 2, discounts: [{from: 2, factor: 0.9}]}
  - {subsystem: fan, failureRate: 40000 FIT, mttr: 24 h, commonCause: 0.05, uses: {cost: EUR 500}, maxUnits: 4}
  - {subsystem: motor, life: weibull, shape: 1.5, scale: 5 years, mttr: 72 h, uses: {cost: EUR 2500}, maxUnits: 2}
  - {subsystem: grid, availability: 0.999, installed: 1}
  - {subsystem: generator, reliability: 0.97, installed: 1}
  - {subsystem: battery, failureProbability: 0.05, installed: 1}
subsystems:
  - {name: fan, required: 2, minUnits: 2, maxUnits: 4}
  - {name: pump, crews: 1}
gates:
  - {name: no power, type: atLeast, min: 2, inputs: [grid, generator, battery]}
blocks:
  - {name: drive, parallel: [pump, motor], required: 1}
  - {name: plant, series: [drive, fan, no power]}
top: plant
