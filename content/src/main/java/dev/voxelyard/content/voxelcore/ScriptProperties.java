package dev.voxelyard.content.voxelcore;

import dev.voxelyard.engine.block.ScriptBinding;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a definition's properties that VoxelCore shows to scripts. */
public final class ScriptProperties {
    /** The engine's keys that scripts see. Some others, such as {@code state-based} and {@code uses}, they do not. */
    private static final Set<String> VISIBLE = Set.of(
            "ambient-occlusion",
            "breakable",
            "caption",
            "culling",
            "draw-group",
            "emission",
            "fields",
            "grounded",
            "hidden",
            "hitbox",
            "hitboxes",
            "icon",
            "icon-type",
            "inventory-size",
            "light-passing",
            "material",
            "model",
            "model-name",
            "model-primitives",
            "obstacle",
            "overlay-texture",
            "parent",
            "particles",
            "picking-item",
            "placing-block",
            "replaceable",
            "rotation",
            "script-name",
            "selectable",
            "shadeless",
            "size",
            "sky-light-passing",
            "solid",
            "stack-size",
            "surface-replacement",
            "texture",
            "texture-faces",
            "tick-interval",
            "translucent",
            "ui-layout");

    private ScriptProperties() {}

    /**
     * The visible and the declared keys that the author wrote, with no defaults; then {@code name}, {@code
     * script-file}, and {@code tags_set} if there are tags.
     */
    public static Map<String, Object> of(
            String name,
            Map<String, Object> written,
            @Nullable ScriptBinding script,
            Set<String> tags,
            Set<String> declared) {
        Map<String, Object> view = new LinkedHashMap<>(written);
        view.keySet().removeIf(key -> !VISIBLE.contains(key) && !declared.contains(key));
        view.put("name", name);
        view.put("script-file", script == null ? "" : script.pack() + ":scripts/" + script.name() + ".lua");
        if (!tags.isEmpty()) {
            view.put("tags_set", tags.stream().collect(Collectors.toUnmodifiableMap(tag -> tag, tag -> true)));
        }
        return Collections.unmodifiableMap(view);
    }
}
