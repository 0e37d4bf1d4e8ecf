package com.example.deluge;

import org.relopt.api.Optimizer;
import org.relopt.testkit.OptimizerContract;

class GreatDelugeTest extends OptimizerContract {
    @Override
    protected Optimizer<?> optimizer() {
        return new GreatDeluge();
    }
}
