package dev.voxelyard.service.inventories;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A layout, with its elements in the order of drawing. */
record LayoutView(
        String name,
        int width,
        int height,

        @Schema(description = "Where it sits in the window", example = "bottom-center")
        String anchor,

        List<ElementView> elements) {

    static LayoutView of(Layout layout) {
        return new LayoutView(
                layout.name(),
                layout.width(),
                layout.height(),
                layout.anchor(),
                layout.elements().stream().map(LayoutView::of).toList());
    }

    static LayoutView named(WorldCall call, String name) {
        return call.host()
                .content()
                .packs()
                .layouts()
                .find(name)
                .map(LayoutView::of)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND,
                        "The world's packs have no readable layout " + Text.quote(name) + ". A name is pack:file."));
    }

    private static ElementView of(Element element) {
        Element.Area area = element.area();
        Element.Slot slot = element instanceof Element.Slot is ? is : null;
        Element.Label label = element instanceof Element.Label is ? is : null;
        Element.Gauge gauge = element instanceof Element.Gauge is ? is : null;
        return new ElementView(
                element.getClass().getSimpleName().toLowerCase(Locale.ROOT),
                area.x(),
                area.y(),
                area.width(),
                area.height(),
                element instanceof Element.Box box ? hex(box.color()) : label == null ? null : hex(label.color()),
                element instanceof Element.Button button ? button.text() : label == null ? null : label.text(),
                label == null ? null : label.align(),
                element instanceof Element.Image image ? image.image() : gauge == null ? null : gauge.image(),
                gauge == null ? null : gauge.upwards() ? "up" : "right",
                slot == null ? null : slot.index(),
                slot == null ? null : slot.taking(),
                slot == null ? null : slot.placing(),
                slot == null ? null : slot.filter());
    }

    private static String hex(int color) {
        return "#" + HexFormat.of().toHexDigits(color);
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ElementView(
            @Schema(allowableValues = {"box", "slot", "label", "image", "button", "gauge"})
            String type,

            int x,
            int y,
            int width,
            int height,

            @Schema(description = "Of a box or a label", example = "#1f1f1fe0") @Nullable
            String color,

            @Schema(description = "Of a label or a button") @Nullable
            String text,

            Element.@Nullable Align align,

            @Schema(description = "A name for the route of images") @Nullable
            String image,

            @Schema(
                    description = "Of a gauge",
                    allowableValues = {"right", "up"})
            @Nullable
            String fills,

            @Schema(description = "Of a slot") @Nullable Integer index,
            @Nullable Boolean taking,
            @Nullable Boolean placing,

            @Schema(description = "The tag that an item needs to be put into a slot") @Nullable
            String filter) {}
}
