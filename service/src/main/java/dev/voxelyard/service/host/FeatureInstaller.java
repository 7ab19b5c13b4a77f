package dev.voxelyard.service.host;

import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.World;

/** A bean that sets up a {@link Feature} in every world. Its calls come on the writer, in the order of the beans. */
public interface FeatureInstaller {
    /** The world has its stored state and its packs; its scripts start next. */
    void opened(WorldHost host, World world);

    /** The world runs other packs now; their scripts are told next. */
    default void contentChanged(WorldContent content, World world) {}

    /** The world's settings may have changed, such as whether it is paused. */
    default void settingsChanged(WorldSettings settings, World world) {}
}
