model: rbd
goal: {minimize: unavailability, subjectTo: {cost: {max: 9}}}
components:
  - {from: a, to: b, failureRate: 1.0e-5, testInterval: 4380, coverage: 0.6, mttr: 8, uses: {cost: 2}, maxUnits: 2}
  - {from: b, to: c, mtbf: 20000, mttr: 12, uses: {cost: 3}, maxUnits: 2}
  - {subsystem: radio, availability: 0.95, uses: {cost: 1}, maxUnits: 1}
  - {subsystem: router, availability: 0.9999, installed: 1}
links: [{from: a, to: c, subsystem: radio, directed: true}]
nodes: [{name: b, subsystem: router}]
terminals: [a, c]
