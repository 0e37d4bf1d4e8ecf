package com.example.jenetics;

import org.relopt.api.Optimizer;
import org.relopt.testkit.OptimizerContract;

class JeneticsGaTest extends OptimizerContract {
    @Override
    protected Optimizer<?> optimizer() {
        return new JeneticsGa();
    }
}
