package dev.voxelyard.client;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An address as the web viewer shows it, such as {@code http://host/#/worlds/demo?camera=0,80,0,0,0}.
 *
 * @param service what comes before the {@code #}
 */
record ViewerAddress(String service, @Nullable String world, Map<String, String> query) {
    private static final Pattern WORLD = Pattern.compile("/worlds/([^/?]+)/?(?:\\?(.*))?");

    static ViewerAddress parse(String text) {
        String[] halves = text.split("#", 2);
        Matcher route = WORLD.matcher(halves.length > 1 ? halves[1] : "");
        if (!route.matches()) {
            return new ViewerAddress(halves[0], null, Map.of());
        }
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.toString(route.group(2), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                query.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new ViewerAddress(halves[0], route.group(1), query);
    }
}
