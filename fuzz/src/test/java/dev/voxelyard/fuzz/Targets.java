package dev.voxelyard.fuzz;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The targets by name. */
final class Targets {
    private static final String TEST_PACKS = "service/src/test/resources/test-packs/";

    private Targets() {}

    static Map<String, Target> all() throws IOException {
        Map<String, Target> all = new TreeMap<>();
        all.put("voxelcore", voxelCore());
        all.put("terasology", new PackTarget(Fixtures.texts("packs/garden"), Fixtures.texts("fuzz/seeds/terasology")));
        all.put(
                "openminer",
                new PackTarget(Fixtures.texts(TEST_PACKS + "tally"), Fixtures.texts("fuzz/seeds/openminer")));
        all.put("engineers", new PackTarget(Fixtures.texts(TEST_PACKS + "drydock"), Fixtures.texts("packs/station")));
        all.put("models", new ModelTarget());
        all.put("sounds", new SoundTarget());
        all.put("imports", new ImportTarget());
        all.put("archives", new WorldTarget(Fixtures.archive()));
        all.put("saves", new WorldTarget(Fixtures.files("conformance/saved-world/tiny")));
        all.put("blobs", new BlobTarget());
        all.put("view", new ViewTarget());
        all.put("patterns", new PatternTarget());
        return all;
    }

    private static Target voxelCore() throws IOException {
        Map<String, byte[]> workshop = Fixtures.texts(TEST_PACKS + "workshop");
        Map<String, byte[]> seeds = Fixtures.texts("conformance/packs/probe");
        seeds.putAll(Fixtures.texts("packs/showcase"));
        seeds.keySet().removeIf(path -> path.endsWith(".lua") || path.endsWith(".vcm") || path.equals("package.json"));
        seeds.putAll(workshop);
        workshop.keySet().retainAll(Set.of("package.json", "blocks/slab.json"));
        return new PackTarget(workshop, seeds);
    }
}
