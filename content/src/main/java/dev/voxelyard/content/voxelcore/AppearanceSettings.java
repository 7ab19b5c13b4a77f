package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.Foliage;
import java.util.List;
import java.util.stream.Stream;

/**
 * The keys that say how a block is drawn.
 *
 * @param looks the block's own look, then that of each variant
 * @param variants the variants as written: they are laid over the block's own look again whenever that changes
 */
record AppearanceSettings(
        List<LookSettings> looks,
        List<Members> variants,
        int offset,
        int bits,
        boolean translucent,
        boolean shadeless,
        boolean ambientOcclusion,
        Foliage foliage) {
    static final AppearanceSettings DEFAULT =
            new AppearanceSettings(List.of(LookSettings.DEFAULT), List.of(), 0, 0, false, false, true, Foliage.NONE);

    /** The block's own look, which is variant 0. */
    LookSettings look() {
        return looks.get(0);
    }

    AppearanceSettings with(Members json, ContentBuilder content) {
        LookSettings own = look().with(json, content);
        Members stateBased = json.object("state-based")
                .filter(object -> object.has("variants"))
                .orElse(null);
        List<Members> nextVariants = variants;
        int nextOffset = offset;
        int nextBits = bits;
        if (stateBased != null) {
            nextOffset = stateBased.integer("offset", 0, 0, 7);
            nextBits = stateBased.integer("bits", 4, 1, 8);
            if (nextOffset + nextBits > 8) {
                throw stateBased.error(
                        "offset", "and 'bits' add up to " + (nextOffset + nextBits) + ", past the 8 user bits");
            }
            nextVariants = variants(stateBased, nextBits, content);
        }
        return new AppearanceSettings(
                Stream.concat(
                                Stream.of(own),
                                nextVariants.stream().map(variant -> variantLook(own, variant, json, content)))
                        .toList(),
                nextVariants,
                nextOffset,
                nextBits,
                json.flag("translucent", translucent),
                json.flag("shadeless", shadeless),
                json.flag("ambient-occlusion", ambientOcclusion),
                new Foliage(
                        json.flag("voxelyard:waving", foliage.waving()),
                        json.flag("voxelyard:climate-tint", foliage.climateTint())));
    }

    Appearance build(boolean extended) {
        return new Appearance(
                looks.stream().map(look -> look.build(extended)).toList(),
                offset,
                bits,
                translucent,
                shadeless,
                ambientOcclusion,
                foliage);
    }

    /** An inherited variant that no longer fits is the fault of the file being read, not of the one that it is in. */
    private LookSettings variantLook(LookSettings own, Members variant, Members json, ContentBuilder content) {
        try {
            return own.with(variant, content);
        } catch (PackException e) {
            if (variants.contains(variant)) {
                throw json.error(
                        "model",
                        "does not suit an inherited variant: " + e.problem().cause());
            }
            throw e;
        }
    }

    private static List<Members> variants(Members stateBased, int bits, ContentBuilder content) {
        List<Members> variants = stateBased.objects("variants");
        int most = Appearance.MAX_VARIANTS - 1;
        if (variants.size() > most) {
            throw stateBased.error(
                    "variants",
                    "lists " + variants.size() + "; the most is " + most + ", since the block itself is variant 0");
        }
        if (variants.size() >= 1 << bits) {
            content.report(stateBased.warning("variants", "lists more than " + bits + " bits can select"));
        }
        return variants;
    }
}
