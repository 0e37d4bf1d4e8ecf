# examples/lccs/pipeline.yaml (Levitin, Yeh and Dai 2014) with the expense limit of row 3 of their Table IV.
model: lccs
nodes:
  - {load: 7, transport: 50, unload: 3}
  - {load: 6, transport: 50, unload: 2}
  - {load: 7, transport: 70, unload: 4}
  - {load: 8, transport: 80, unload: 5}
  - {load: 7, transport: 115, unload: 3}
  - {load: 6, transport: 40, unload: 2}
  - {load: 6, transport: 40, unload: 2}
  - {load: 7, transport: 70, unload: 3}
  - {load: 8, transport: 80, unload: 5}
  - {load: 8, transport: 95, unload: 4}
elements:
  - {name: 1, reach: {0: 0.3, 2: 0.1, 4: 0.6}}
  - {name: 2, reach: {0: 0.2, 1: 0.1, 2: 0.4, 4: 0.3}}
  - {name: 4, reach: {0: 0.25, 1: 0.05, 2: 0.4, 3: 0.3}}
  - {name: 5, reach: {0: 0.08, 1: 0.2, 2: 0.15, 3: 0.45, 6: 0.12}}
  - {name: 7, reach: {0: 0.3, 1: 0.1, 2: 0.1, 3: 0.5}}
  - {name: 8, reach: {0: 0.05, 1: 0.25, 3: 0.7}}
  - {name: 9, reach: {0: 0.6, 1: 0.4}}
  - {name: 10, reach: {0: 0.25, 1: 0.75}}
expenseLimit: 200
goal: {minimize: expectedExpense}
