# The pipeline of G. Levitin, W.-C. Yeh and Y. Dai, "Minimizing Bypass Transportation Expenses in Linear
# Multistate Consecutively-Connected Systems", IEEE Transactions on Reliability, 2014,
# doi:10.1109/TR.2014.2299156. The costs are its Table III and the pumps its Table I.
#
#   ./relopt solve examples/lccs/pipeline.yaml                           # 56.457, row 1 of its Table IV
#   ./relopt solve examples/lccs/pipeline.yaml --maximize withinLimit    # 0.810, row 2
#   ./relopt solve examples/lccs/pipeline.yaml --maximize reliability    # 0.586, row 4
model: lccs
name: Pipeline with eight pumps (Levitin, Yeh and Dai 2014)

# What the bypass costs at nodes 1 to 10. Node 11, the destination, is implied.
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

# The probability that a pump carries the flow exactly so many nodes ahead.
# The paper's elements 3 and 6 stand for the two nodes that stay empty.
elements:
  - {name: "1", reach: {0: 0.3, 2: 0.1, 4: 0.6}}
  - {name: "2", reach: {0: 0.2, 1: 0.1, 2: 0.4, 4: 0.3}}
  - {name: "4", reach: {0: 0.25, 1: 0.05, 2: 0.4, 3: 0.3}}
  - {name: "5", reach: {0: 0.08, 1: 0.2, 2: 0.15, 3: 0.45, 6: 0.12}}
  - {name: "7", reach: {0: 0.3, 1: 0.1, 2: 0.1, 3: 0.5}}
  - {name: "8", reach: {0: 0.05, 1: 0.25, 3: 0.7}}
  - {name: "9", reach: {0: 0.6, 1: 0.4}}
  - {name: "10", reach: {0: 0.25, 1: 0.75}}

# withinLimit is the probability that the bypass costs at most this much.
expenseLimit: 100

goal: {minimize: expectedExpense}
