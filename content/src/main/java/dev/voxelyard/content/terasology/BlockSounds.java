package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.engine.block.Material;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Makes materials of {@code .blocksounds} files. What a file leaves out sounds like the packs' default material. */
final class BlockSounds {
    private final Modules modules;
    private final ContentBuilder content;
    private final Material standard;
    private final Map<String, String> names = new HashMap<>();

    BlockSounds(Modules modules, ContentBuilder content) {
        this.modules = modules;
        this.content = content;
        Object wanted = content.defaults().get("block-material");
        standard = content.catalog().materials().stream()
                .filter(material -> material.name().equals(wanted))
                .findFirst()
                .orElse(new Material("", "", "", "", "", 0));
    }

    String materialOf(Attributes attributes) {
        Attributes.Value uri = attributes.get("sounds").orElse(null);
        Asset asset = uri == null ? null : modules.find(Asset.Kind.BLOCK_SOUNDS, uri.text(), uri.module());
        if (asset != null) {
            return names.computeIfAbsent(asset.uri(), unused -> add(asset));
        }
        return uri != null && Modules.builtInName(uri.text()).equals("none") ? "" : standard.name();
    }

    private String add(Asset asset) {
        try {
            JsonObject json = asset.json();
            content.add(new Material(
                    asset.uri(),
                    sound(asset, json, "stepSounds", standard.stepSound()),
                    standard.placeSound(),
                    sound(asset, json, "destroySounds", standard.breakSound()),
                    sound(asset, json, "digSounds", standard.hitSound()),
                    standard.soundAbsorption()));
            return asset.uri();
        } catch (PackException e) {
            content.report(e.problem());
            return standard.name();
        }
    }

    private String sound(Asset asset, JsonObject json, String key, String absent) {
        return Json.list(json, key).stream()
                .flatMap(uri -> Stream.ofNullable(modules.find(Asset.Kind.SOUND, String.valueOf(uri), asset.holder())))
                .map(sound -> sound.holder().id() + ":" + sound.path())
                .findFirst()
                .orElse(absent);
    }
}
