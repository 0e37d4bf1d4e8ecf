format: 1
model: mss-rap
goal: {minimize: cost, subjectTo: {availability: {min: 0.98}, weight: {max: 40}}}
mixing: true
demand: load.csv
subsystems:
  - {name: pumps, minUnits: 2, maxUnits: 6}
components:
  - {subsystem: pumps, version: old, availability: 0.9, capacity: 40, installed: 1, maxUnits: 0}
  - {subsystem: pumps, version: small, mtbf: 950, mttr: 50, capacity: 40, uses: {cost: 2, weight: 3}, discounts: [{from: 3, factor: 0.8}]}
  - subsystem: filters
    version: derated
    states: [{capacity: 100, probability: 0.85}, {capacity: 50, probability: 0.1}, {capacity: 0, probability: 0.05}]
    uses: {cost: 3, weight: 5}
    maxUnits: 4
