package dev.voxelyard.fuzz;

import dev.voxelyard.content.model.ModelFile;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.content.model.ModelFormat;
import dev.voxelyard.content.text.SyntaxException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;

/** A model file, in the format that its name says. */
final class ModelTarget implements Target {
    @Override
    public Map<String, byte[]> seeds() throws IOException {
        Map<String, byte[]> seeds = Fixtures.files("packs/base/models");
        seeds.putAll(Fixtures.files("packs/showcase/models"));
        seeds.putAll(Fixtures.files("fuzz/seeds/models"));
        return seeds;
    }

    @Override
    public boolean read(String name, byte[] bytes) {
        ModelFormat format = Arrays.stream(ModelFormat.values())
                .filter(candidate -> name.endsWith(candidate.extension))
                .findFirst()
                .orElse(ModelFormat.VCM);
        ModelFile file;
        try {
            file = format.read("model", bytes);
        } catch (SyntaxException refused) {
            return false;
        }
        ModelFiles models = ModelFiles.builtIn().with(Map.of("model", file, "squashed", file.squashed()));
        models.skeleton("model");
        models.find("squashed");
        return models.find("model").isPresent();
    }
}
