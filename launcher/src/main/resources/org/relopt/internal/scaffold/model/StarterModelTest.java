package com.example.starter;

import org.relopt.api.Model;
import org.relopt.testkit.ModelContract;

class StarterModelTest extends ModelContract<StarterModel.Plant> {
    @Override
    protected Model<StarterModel.Plant, ?> model() {
        return new StarterModel();
    }
}
