package com.example.starter;

import org.relopt.api.Optimizer;
import org.relopt.testkit.OptimizerContract;

class StarterOptimizerTest extends OptimizerContract {
    @Override
    protected Optimizer<?> optimizer() {
        return new StarterOptimizer();
    }
}
