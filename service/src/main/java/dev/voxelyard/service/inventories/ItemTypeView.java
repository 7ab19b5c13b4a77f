package dev.voxelyard.service.inventories;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.content.layout.Images;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item type. */
record ItemTypeView(
        String name,
        String pack,
        String caption,
        String description,
        @Nullable Icon icon,
        int stackSize,

        @Schema(description = "How often one can be used; -1 for no limit")
        int uses,

        @Nullable String placingBlock) {

    static Page<ItemTypeView> list(Catalog catalog, @Nullable String pack, Paging paging) {
        List<ItemTypeView> views = catalog.items().stream()
                .filter(item -> !item.name().equals(ItemDefinition.EMPTY))
                .map(ItemTypeView::of)
                .filter(view -> pack == null || view.pack.equals(pack))
                .toList();
        return paging.slice(views, ItemTypeView::name);
    }

    private static ItemTypeView of(ItemDefinition item) {
        Icon icon = switch (item.iconType()) {
            case NONE -> null;
            case SPRITE -> new Icon(Images.nameOf(item.icon()), null);
            case BLOCK -> new Icon(null, item.icon());
        };
        return new ItemTypeView(
                item.name(),
                item.name().substring(0, Math.max(0, item.name().indexOf(':'))),
                item.caption(),
                item.description(),
                icon,
                item.stackSize(),
                item.uses(),
                item.placingBlock());
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Icon(
            @Schema(description = "A name for the route of images") @Nullable
            String image,

            @Schema(description = "The block to draw") @Nullable
            String block) {}
}
