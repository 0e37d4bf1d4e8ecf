# From `relopt generate lccs --size 18`.
format: 1
model: lccs
name: random lccs, size 18, seed 1
goal: {minimize: expectedExpense}
nodes:
  - {load: 9, transport: 110, unload: 4}
  - {load: 5, transport: 100, unload: 3}
  - {load: 7, transport: 55, unload: 2}
  - {load: 7, transport: 100, unload: 3}
  - {load: 6, transport: 110, unload: 4}
  - {load: 7, transport: 90, unload: 3}
  - {load: 6, transport: 105, unload: 2}
  - {load: 7, transport: 70, unload: 4}
  - {load: 5, transport: 95, unload: 4}
  - {load: 9, transport: 115, unload: 3}
  - {load: 6, transport: 40, unload: 4}
  - {load: 9, transport: 95, unload: 3}
  - {load: 9, transport: 85, unload: 2}
  - {load: 5, transport: 110, unload: 4}
  - {load: 8, transport: 115, unload: 2}
  - {load: 7, transport: 75, unload: 3}
  - {load: 5, transport: 50, unload: 3}
  - {load: 7, transport: 110, unload: 4}
elements:
  - {name: '1', reach: {'0': 0.57, '1': 0.04, '2': 0.16, '4': 0.23}}
  - {name: '2', reach: {'0': 0.13, '1': 0.19, '5': 0.68}}
  - {name: '3', reach: {'0': 0.3, '1': 0.33, '3': 0.07, '6': 0.3}}
  - {name: '4', reach: {'0': 0.11, '3': 0.55, '5': 0.34}}
  - {name: '5', reach: {'0': 0.39, '1': 0.26, '5': 0.35}}
  - {name: '6', reach: {'0': 0.37, '2': 0.26, '5': 0.37}}
  - {name: '7', reach: {'0': 0.58, '2': 0.14, '6': 0.28}}
  - {name: '8', reach: {'0': 0.42, '1': 0.14, '3': 0.44}}
  - {name: '9', reach: {'0': 0.32, '2': 0.27, '6': 0.41}}
  - {name: '10', reach: {'0': 0.17, '5': 0.83}}
  - {name: '11', reach: {'0': 0.27, '3': 0.73}}
  - {name: '12', reach: {'0': 0.25, '2': 0.75}}
  - {name: '13', reach: {'0': 0.02, '1': 0.63, '4': 0.35}}
  - {name: '14', reach: {'0': 0.55, '2': 0.13, '5': 0.1, '6': 0.22}}
  - {name: '15', reach: {'0': 0.31, '6': 0.69}}
  - {name: '16', reach: {'0': 0.31, '6': 0.69}}
