package dev.voxelyard.engine.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A world's {@link Feature features}, and the {@link Signal signals} that the open operation has raised. */
public final class Features {
    private final Map<Class<?>, Feature> byType = new LinkedHashMap<>();
    private final List<Signal> signals = new ArrayList<>();

    Features() {}

    public void add(Feature feature) {
        byType.put(feature.getClass(), feature);
    }

    /** The feature of exactly this class. */
    public <T extends Feature> T get(Class<T> type) {
        return type.cast(Objects.requireNonNull(byType.get(type), () -> "The world has no " + type.getSimpleName()));
    }

    /** The feature of exactly this class, which is made on first use. */
    public <T extends Feature> T get(Class<T> type, Supplier<T> factory) {
        if (!byType.containsKey(type)) {
            add(factory.get());
        }
        return get(type);
    }

    /** All features, in the order that they were added. */
    public List<Feature> all() {
        return List.copyOf(byType.values());
    }

    public void raise(Signal signal) {
        signals.add(signal);
    }

    /** The signals since the last call, in order. */
    public List<Signal> takeSignals() {
        List<Signal> taken = List.copyOf(signals);
        signals.clear();
        return taken;
    }
}
