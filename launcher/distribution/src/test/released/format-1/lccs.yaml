format: 1
model: lccs
name: Every field of lccs
description: Made up for this test.
goal: {minimize: expectedExpense, subjectTo: {withinLimit: {min: 0.3}}}
expenseLimit: 30
nodes:
  - {load: 2, transport: 20, unload: 1}
  - {load: 3, transport: 25, unload: 2}
  - {load: 1, transport: 40, unload: 3}
  - {load: 2, transport: 15, unload: 1}
elements:
  - {name: a, reach: {0: 0.1, 1: 0.3, 2: 0.6}}
  - {name: b, reach: {0: 0.2, 3: 0.8}}
  - {name: c, reach: {0: 0.05, 1: 0.95}}
