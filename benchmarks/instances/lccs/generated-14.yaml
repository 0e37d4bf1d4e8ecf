# Random, from a fixed seed.
model: lccs
nodes:
  - {load: 6, transport: 50, unload: 4}
  - {load: 5, transport: 115, unload: 5}
  - {load: 8, transport: 100, unload: 3}
  - {load: 5, transport: 115, unload: 2}
  - {load: 8, transport: 105, unload: 2}
  - {load: 8, transport: 80, unload: 3}
  - {load: 9, transport: 55, unload: 4}
  - {load: 5, transport: 40, unload: 2}
  - {load: 9, transport: 40, unload: 5}
  - {load: 6, transport: 105, unload: 2}
  - {load: 9, transport: 75, unload: 5}
  - {load: 8, transport: 75, unload: 4}
  - {load: 6, transport: 75, unload: 5}
  - {load: 7, transport: 40, unload: 5}
elements:
  - {name: 1, reach: {0: 0.38, 1: 0.43, 2: 0.12, 6: 0.07}}
  - {name: 2, reach: {0: 0.43, 6: 0.57}}
  - {name: 3, reach: {0: 0.25, 4: 0.4, 5: 0.21, 6: 0.14}}
  - {name: 4, reach: {0: 0.64, 3: 0.01, 5: 0.35}}
  - {name: 5, reach: {0: 0.32, 1: 0.3, 5: 0.38}}
  - {name: 6, reach: {0: 0.47, 2: 0.24, 4: 0.19, 6: 0.1}}
  - {name: 7, reach: {0: 0.57, 1: 0.09, 3: 0.19, 6: 0.15}}
  - {name: 8, reach: {0: 0.67, 2: 0.33}}
  - {name: 9, reach: {0: 0.04, 3: 0.9, 4: 0.06}}
  - {name: 10, reach: {0: 0.79, 1: 0.12, 3: 0.09}}
  - {name: 11, reach: {0: 0.22, 2: 0.08, 4: 0.35, 5: 0.35}}
  - {name: 12, reach: {0: 0.7, 2: 0.3}}
goal: {minimize: expectedExpense}
