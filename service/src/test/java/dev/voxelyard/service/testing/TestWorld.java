package dev.voxelyard.service.testing;

import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One world of a {@link TestService}, called as admin. */
public record TestWorld(TestService service, String name) {
    public static final String AIR = "core:air";
    public static final String STONE = "base:stone";
    public static final String GLASS = "base:glass";
    public static final String METER = "workshop:meter";

    /** An empty world with the packs {@code base} and {@code workshop}, unless the members say otherwise. */
    public static TestWorld create(TestService service, Map<String, ?> members) {
        Map<String, Object> wanted = new HashMap<>(Map.of("packs", List.of("base", "workshop")));
        wanted.putAll(members);
        return new TestWorld(service, service.world(wanted));
    }

    public static TestWorld create(TestService service) {
        return create(service, Map.of());
    }

    /** Reads JSON that is written with single quotes. */
    public static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }

    /** A request under the world's path, whose body is written with single quotes. */
    public Call call(String method, String path, String body) {
        return service.call(method, "worlds/" + name + path, body == null ? null : body.replace('\'', '"'));
    }

    public Answer send(String method, String path, String body) {
        return call(method, path, body).asAdmin();
    }

    public JsonNode get(String path) {
        return send("GET", path, null).ok();
    }

    public JsonNode patch(String body) {
        return send("PATCH", "", body).ok();
    }

    public JsonNode cell(int x, int y, int z) {
        return get("/blocks/" + x + "/" + y + "/" + z);
    }

    public String block(int x, int y, int z) {
        return cell(x, y, z).get("block").asString();
    }

    public JsonNode put(int x, int y, int z, String body) {
        return send("PUT", "/blocks/" + x + "/" + y + "/" + z, body).ok();
    }

    public JsonNode set(int x, int y, int z, String block) {
        return put(x, y, z, "{'block': '" + block + "'}");
    }

    public Answer edits(String... edits) {
        return send("POST", "/edits", "{'edits': [" + String.join(",", edits) + "]}");
    }

    public static String fill(String from, String to, String block) {
        return "{'op': 'fill', 'from': [" + from + "], 'to': [" + to + "], 'block': '" + block + "'}";
    }

    /** The cells of a box, each as {@code name} or {@code name/state}. */
    public List<String> box(String from, String to) {
        JsonNode box = get("/blocks?from=" + from + "&to=" + to);
        List<String> palette =
                box.get("palette").valueStream().map(TestWorld::describe).toList();
        return box.get("cells")
                .valueStream()
                .map(index -> palette.get(index.asInt()))
                .toList();
    }

    public static String describe(JsonNode cell) {
        int state = cell.get("state").asInt();
        return cell.get("block").asString() + (state == 0 ? "" : "/" + state);
    }

    public TestSocket socket() {
        return service.socket(name, service.adminToken());
    }

    public WorldHost host() {
        return service.bean(Worlds.class).host(name);
    }

    /** Saves the world and takes it out of memory. */
    public void unload() {
        service.bean(Worlds.class).unload(name);
    }

    public long id() {
        return Long.parseLong(service.database()
                .query("SELECT id FROM world WHERE name = ?", name)
                .get(0));
    }
}
