package dev.voxelyard.client.items;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.BakedBlock;
import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.link.WorldFiles;
import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.protocol.api.ItemTypeInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The captions and icons of a world's items. What has not arrived yet is asked for, and shows in a later frame. */
public final class Catalog {
    /** Twice the size that a slot shows, for dense screens. */
    private static final int ICON_PIXELS = 80;

    private static final long RETRY_NANOS = 3_000_000_000L;

    private final WorldFiles files;
    private final Inbox inbox;
    private final Map<String, Optional<Image>> images = new HashMap<>();
    private @Nullable Assets assets;
    private List<ItemTypeInfo> entries = List.of();
    private Map<String, ItemTypeInfo> byName = Map.of();
    private boolean stale;
    private long retryAt = System.nanoTime();

    public Catalog(WorldFiles files, Inbox inbox) {
        this.files = files;
        this.inbox = inbox;
    }

    /** Call it in each frame. The assets change whenever the packs do, and the items are then read again. */
    public void follow(@Nullable Assets current) {
        if (!Objects.equals(current, assets)) {
            assets = current;
            images.clear();
            stale = true;
        }
        if (stale && System.nanoTime() - retryAt >= 0) {
            stale = false;
            inbox.fetch(files::itemTypes, this::take, failure -> {
                stale = true;
                retryAt = System.nanoTime() + RETRY_NANOS;
            });
        }
    }

    /** The items that a user can choose. */
    public List<ItemTypeInfo> entries() {
        return entries;
    }

    public String captionOf(String item) {
        ItemTypeInfo entry = byName.get(item);
        return entry == null || entry.caption().isBlank() ? item : entry.caption();
    }

    /** That of an item that places the block, or else its name. */
    public String captionOfBlock(String block) {
        return entries.stream()
                .filter(entry -> block.equals(entry.placingBlock()))
                .map(entry -> captionOf(entry.name()))
                .findFirst()
                .orElse(block);
    }

    public Optional<Image> iconOf(String item) {
        ItemTypeInfo entry = byName.get(item);
        ItemTypeInfo.Icon icon = entry == null ? null : entry.icon();
        Assets baked = assets;
        if (icon != null && icon.image() != null) {
            return image(icon.image());
        }
        String block = icon == null ? null : icon.block();
        return block == null || baked == null ? Optional.empty() : cached("block " + block, () -> paint(baked, block));
    }

    /** The {@code image} of an icon or a layout. */
    public Optional<Image> image(String name) {
        return cached("image " + name, () -> Optional.of(files.image(name)));
    }

    /** Forgets the pictures that did not come, so that a new connection asks for them again. */
    public void retryMissing() {
        images.values().removeIf(Optional::isEmpty);
    }

    private Optional<Image> cached(String key, Callable<Optional<Image>> make) {
        Assets madeFor = assets;
        return images.computeIfAbsent(key, absent -> {
            inbox.fetch(
                    make,
                    image -> {
                        if (Objects.equals(madeFor, assets)) {
                            images.put(key, image);
                        }
                    },
                    failure -> {});
            return Optional.empty();
        });
    }

    private static Optional<Image> paint(Assets assets, String block) {
        List<BakedBlock> blocks = assets.table().blocks();
        return IntStream.range(0, blocks.size())
                .filter(number -> blocks.get(number).name().equals(block))
                .mapToObj(number -> assets.icon(Cell.of(number, 0), ICON_PIXELS))
                .findFirst();
    }

    private void take(List<ItemTypeInfo> all) {
        byName = all.stream().collect(Collectors.toMap(ItemTypeInfo::name, entry -> entry, (first, second) -> first));
        entries = all.stream()
                .filter(entry -> !entry.name().equals(Belongings.EMPTY.item()))
                .toList();
    }
}
