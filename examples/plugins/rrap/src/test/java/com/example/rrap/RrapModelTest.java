package com.example.rrap;

import org.relopt.api.Model;
import org.relopt.testkit.ModelContract;

class RrapModelTest extends ModelContract<RrapModel.Plant> {
    @Override
    protected Model<RrapModel.Plant, ?> model() {
        return new RrapModel();
    }
}
