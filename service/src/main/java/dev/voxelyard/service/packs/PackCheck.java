package dev.voxelyard.service.packs;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.scripting.generation.PackGenerators;
import dev.voxelyard.scripting.voxelcore.ScriptCheck;
import java.util.List;

/** A check of a pack beyond what loading it finds. What it reports is listed, and does not stop the pack loading. */
interface PackCheck {
    /** The checks that {@code check-pack} and the list of packs run. */
    List<PackCheck> STANDARD = List.of(
            (pack, content) -> ScriptCheck.problems(pack),
            PackGenerators::problems,
            (pack, content) -> content.layouts().problems(pack));

    /** The problems of a pack, given content that holds it and its dependencies. */
    List<Problem> problems(Pack pack, LoadedContent content);
}
