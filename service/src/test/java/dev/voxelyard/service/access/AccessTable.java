package dev.voxelyard.service.access;

import dev.voxelyard.service.exchange.TestFiles;
import dev.voxelyard.service.testing.TestZips;
import java.util.List;
import java.util.Map;

/** What each route and socket method needs, with a request that succeeds for a caller who has it. */
final class AccessTable {
    static final String LOOP = "{\"sound\": \"steps/stone\", \"loop\": true}";

    private static final String W = "/api/v1/worlds/{name}";
    private static final String B = W + "/blocks/{x}/{y}/{z}";
    private static final String P = W + "/players/{id}";
    private static final String STONE = "{\"block\": \"base:stone\"}";
    private static final String AT = "{\"pos\": [1, 1, 1]}";
    private static final String BOX = "{\"from\": [0, 0, 0], \"to\": [1, 1, 1]}";
    private static final String RAY = "{\"start\": [1, 5, 1], \"direction\": [0, -1, 0], \"maxDistance\": 5}";
    private static final String SLOTS = "\"slots\": [{\"slot\": 0, \"item\": \"base:stone.item\"}]";
    static final String MARKER = "{\"type\": \"workshop:marker\", \"pos\": [9, 9, 9]}";
    private static final String MOVE = "{\"from\": {\"slot\": 0}, \"to\": {}}";
    private static final String EDITS =
            "{\"edits\": [{\"op\": \"set\", \"pos\": [1, 1, 1], \"block\": \"base:stone\"}]}";

    private static final String HATCH = "{\"pos\": [8, 1, 8]}";
    private static final String PLACE_HATCH = """
            {"blockDefinitionId": {"Id": "MyObjectBuilder_Door", "Type": "Hatch"}, "position": {"X": {x}, "Y": 0, "Z": 30}}""";

    /** It makes nothing tick, so the world changes only when a caller changes it. */
    static final String PLAYER = "{\"name\": \"bot\", \"pos\": [4, 200, 4], \"loadingChunks\": false}";

    private static final String PREVIEW = "{\"since\": 0, \"dryRun\": true}";

    /** A test fills in what stands in braces. Before each write, the cell 1,1,1 holds a meter, and 1,2,1 is empty. */
    static final List<Route> ROUTES = List.of(
            new Route("GET /actuator/health", Need.NOTHING, 200),
            new Route("GET /actuator/health/**", Need.NOTHING, 200),
            new Route("GET /actuator/prometheus", Need.GLOBAL_ADMIN, 200),
            new Route("GET /v3/api-docs", Need.NOTHING, 200),
            new Route("GET /v3/api-docs.yaml", Need.NOTHING, 200),
            new Route("GET /v3/api-docs/swagger-config", Need.NOTHING, 200),
            new Route("GET /swagger-ui.html", Need.NOTHING, 302),
            new Route("GET /api/v1/session", Need.NOTHING, 200),
            new Route("POST /api/v1/session", Need.NOTHING, 200, "{\"token\": \"{secret}\"}"),
            new Route("DELETE /api/v1/session", Need.NOTHING, 204),
            new Route("GET /api/v1/tokens", Need.ANY_ADMIN, 200),
            new Route(
                    "POST /api/v1/tokens",
                    Need.WORLD_ADMIN_TOKEN,
                    201,
                    "{\"name\": \"a\", \"role\": \"admin\", \"worlds\": [\"{name}\"]}"),
            new Route("DELETE /api/v1/tokens/{id}", Need.ADMIN_OF_TOKEN, 204),
            new Route("GET /api/v1/packs", Need.ANY_TOKEN, 200),
            new Route("POST /api/v1/packs", Need.GLOBAL_ADMIN, 201, TestZips.pack("access_table", "1")),
            new Route("GET /api/v1/worlds", Need.NOTHING, 200),
            new Route("POST /api/v1/worlds", Need.GLOBAL_ADMIN, 201, "{\"name\": \"{new}\", \"generator\": \"empty\"}"),
            new Route(
                    "POST /api/v1/world-archives?name={new}",
                    Need.GLOBAL_ADMIN,
                    201,
                    TestZips.of(Map.of("world.json", "{}", "indices.json", "{}"))),
            new Route("GET " + W + "/archive", Need.ADMIN, 200),
            new Route("GET " + W, Need.VIEWER, 200),
            new Route("PATCH " + W, Need.ADMIN, 200, "{\"paused\": false}"),
            new Route("DELETE " + W, Need.ADMIN, 204),
            // Not a handshake; the socket methods' test makes those.
            new Route("GET " + W + "/socket", Need.VIEWER, 400),
            new Route("GET " + W + "/assets/{hash}/models.json", Need.VIEWER, 200),
            new Route("GET " + W + "/map.png", Need.VIEWER, 200),
            new Route("GET " + W + "/assets/{hash}/atlas.png", Need.VIEWER, 200),
            new Route("GET " + W + "/assets/{hash}/model?name=block", Need.VIEWER, 200),
            new Route("GET " + W + "/assets/{hash}/texture?name=blocks:stone", Need.VIEWER, 200),
            new Route("GET " + W + "/assets/{hash}/items.json", Need.VIEWER, 200),
            new Route("GET " + W + "/block-types", Need.VIEWER, 200),
            new Route("GET " + W + "/blocks?from=0,0,0&to=1,1,1", Need.VIEWER, 200),
            new Route("GET " + W + "/heightmap?from=0,0&to=1,1", Need.VIEWER, 200),
            new Route("GET " + W + "/field-search?block=workshop:meter&field=level&equals=1", Need.VIEWER, 200),
            new Route("POST " + W + "/raycast", Need.VIEWER, 200, RAY),
            new Route("POST " + W + "/edits", Need.BUILDER, 200, EDITS),
            new Route("GET " + W + "/history", Need.VIEWER, 200),
            new Route("POST " + W + "/rollback", Need.BUILDER, 200, PREVIEW),
            new Route("POST " + W + "/imports?at=1,2,1", Need.BUILDER, 200, TestFiles.schem("minecraft:stone")),
            new Route("GET " + W + "/export?format=schem&from=0,0,0&to=1,1,1", Need.VIEWER, 200),
            new Route("GET " + W + "/entity-types", Need.VIEWER, 200),
            new Route("GET " + W + "/entities", Need.VIEWER, 200),
            new Route("GET " + W + "/entities/{entity}", Need.VIEWER, 200),
            new Route("POST " + W + "/entities", Need.BUILDER, 201, MARKER),
            new Route("PATCH " + W + "/entities/{entity}", Need.BUILDER, 200, AT),
            new Route("DELETE " + W + "/entities/{entity}", Need.BUILDER, 204),
            new Route("GET " + W + "/unknown-blocks", Need.ADMIN, 200),
            // The world has no unknown block, which only an admin gets to hear.
            new Route(
                    "POST " + W + "/unknown-blocks/replace",
                    Need.ADMIN,
                    422,
                    "{\"match\": \"base:sand\", \"block\": \"base:stone\"}"),
            new Route("POST " + W + "/lua", Need.ADMIN, 200, "{\"code\": \"return 1\"}"),
            new Route("GET " + W + "/commands", Need.ADMIN, 200),
            new Route("POST " + W + "/commands", Need.ADMIN, 200, "{\"command\": \"help\"}"),
            new Route("GET " + W + "/log", Need.ADMIN, 200),
            new Route("GET " + W + "/sounds", Need.VIEWER, 200),
            new Route("GET " + W + "/sounds/{pack}/{*path}", Need.VIEWER, 200),
            new Route("GET " + W + "/speakers", Need.VIEWER, 200),
            new Route("POST " + W + "/speakers", Need.BUILDER, 201, LOOP),
            new Route("GET " + W + "/speakers/{id}", Need.VIEWER, 200),
            new Route("PATCH " + W + "/speakers/{id}", Need.BUILDER, 200, "{\"volume\": 0.5}"),
            new Route("DELETE " + W + "/speakers/{id}", Need.BUILDER, 204),
            new Route("GET " + W + "/item-types", Need.VIEWER, 200),
            new Route("GET " + W + "/layouts/{layout}", Need.VIEWER, 200),
            new Route("GET " + W + "/images?name=items/bazalt_breaker", Need.VIEWER, 200),
            new Route("GET " + B + "/inventory", Need.VIEWER, 200),
            new Route("PATCH " + B + "/inventory", Need.BUILDER, 200, "{" + SLOTS + "}"),
            new Route("GET " + W + "/players", Need.VIEWER, 200),
            new Route("POST " + W + "/players", Need.BUILDER, 201, PLAYER),
            new Route("PATCH " + P + "/inventory", Need.BUILDER, 200, "{" + SLOTS + "}"),
            new Route("POST " + P + "/move-items", Need.BUILDER, 200, MOVE),
            new Route("GET " + P + "/hud", Need.BUILDER, 200),
            new Route("POST " + P + "/hud/open", Need.BUILDER, 200),
            new Route("POST " + P + "/hud/close", Need.BUILDER, 200),
            new Route("GET " + P, Need.VIEWER, 200),
            new Route("PATCH " + P, Need.BUILDER, 200, "{\"flight\": true}"),
            new Route("DELETE " + P, Need.BUILDER, 204),
            new Route("POST " + P + "/move", Need.BUILDER, 200, "{\"look\": [0, 0]}"),
            new Route("POST " + P + "/use", Need.BUILDER, 200),
            new Route("POST " + P + "/break", Need.BUILDER, 200),
            new Route("POST " + P + "/pick", Need.BUILDER, 200),
            new Route("POST " + P + "/attack", Need.BUILDER, 200),
            new Route("GET " + W + "/block-hierarchy", Need.VIEWER, 200),
            new Route("GET " + W + "/construction", Need.VIEWER, 200),
            new Route("PATCH " + W + "/construction", Need.ADMIN, 200, "{}"),
            // The meter is no constructed block, which only a builder gets to hear.
            new Route("POST " + B + "/weld", Need.BUILDER, 422, "{}"),
            new Route("POST " + B + "/grind", Need.BUILDER, 422, "{}"),
            new Route("POST " + B + "/use", Need.BUILDER, 422, "{}"),
            new Route("PATCH " + B + "/instance", Need.BUILDER, 422, "{}"),
            new Route("GET " + B, Need.VIEWER, 200),
            new Route("PUT " + B, Need.BUILDER, 200, STONE),
            new Route("PATCH " + B + "/fields", Need.BUILDER, 200, "{\"level\": 1}"),
            new Route("POST " + B + "/place", Need.BUILDER, 200, STONE),
            new Route("POST " + B + "/destruct", Need.BUILDER, 200),
            new Route("POST " + B + "/interact", Need.BUILDER, 200));

    /** In an order in which all succeed on one connection. */
    static final List<Method> METHODS = List.of(
            new Method("subscribe", Need.VIEWER, BOX),
            new Method("unsubscribe", Need.VIEWER, "{\"subscription\": 1}"),
            new Method("view.start", Need.VIEWER, "{\"version\": 1, \"radius\": 0}"),
            new Method("view.move", Need.VIEWER, "{\"center\": [0, 0]}"),
            new Method("view.ack", Need.VIEWER, "{\"frames\": 0}"),
            new Method("far.get", Need.VIEWER, "{\"tiles\": [[0, 0]]}"),
            new Method("view.stop", Need.VIEWER, "{}"),
            new Method("block.get", Need.VIEWER, AT),
            new Method("block.raycast", Need.VIEWER, RAY),
            new Method("blocks.get", Need.VIEWER, BOX),
            new Method("history.list", Need.VIEWER, "{}"),
            new Method("history.rollback", Need.BUILDER, PREVIEW),
            new Method("blockTypes.list", Need.VIEWER, "{}"),
            new Method("heightmap.get", Need.VIEWER, "{\"from\": [0, 0], \"to\": [1, 1]}"),
            new Method(
                    "fields.search",
                    Need.VIEWER,
                    "{\"block\": \"workshop:meter\", \"field\": \"level\", \"equals\": 1}"),
            new Method("sounds.list", Need.VIEWER, "{}"),
            new Method("speakers.list", Need.VIEWER, "{}"),
            new Method("speaker.create", Need.BUILDER, LOOP),
            new Method("speaker.get", Need.VIEWER, "{\"id\": {speaker}}"),
            new Method("speaker.update", Need.BUILDER, "{\"id\": {speaker}, \"volume\": 0.5}"),
            new Method("speaker.delete", Need.BUILDER, "{\"id\": {speaker}}"),
            new Method("itemTypes.list", Need.VIEWER, "{}"),
            new Method("layout.get", Need.VIEWER, "{\"layout\": \"workshop:kiln\"}"),
            new Method("block.getInventory", Need.VIEWER, AT),
            new Method("block.setSlots", Need.BUILDER, "{\"pos\": [1, 1, 1], " + SLOTS + "}"),
            new Method("block.setFields", Need.BUILDER, "{\"pos\": [1, 1, 1], \"fields\": {\"level\": 1}}"),
            new Method("lua.run", Need.ADMIN, "{\"code\": \"return 1\"}"),
            new Method("commands.list", Need.ADMIN, "{}"),
            new Method("commands.run", Need.ADMIN, "{\"command\": \"help\"}"),
            new Method("entityTypes.list", Need.VIEWER, "{}"),
            new Method("entities.list", Need.VIEWER, "{}"),
            new Method("entity.get", Need.VIEWER, "{\"id\": {entity}}"),
            new Method("entity.create", Need.BUILDER, MARKER),
            new Method("entity.update", Need.BUILDER, "{\"id\": {entity}, \"pos\": [1, 1, 1]}"),
            new Method("entity.delete", Need.BUILDER, "{\"id\": {entity}}"),
            new Method("log.list", Need.ADMIN, "{}"),
            new Method("players.list", Need.VIEWER, "{}"),
            new Method("player.get", Need.VIEWER, "{\"id\": 0}"),
            new Method("player.create", Need.BUILDER, PLAYER),
            new Method("player.join", Need.BUILDER, "{\"name\": \"bot\"}"),
            new Method("player.update", Need.BUILDER, "{\"flight\": true}"),
            new Method("player.move", Need.BUILDER, "{\"look\": [0, 0]}"),
            new Method("player.use", Need.BUILDER, "{}"),
            new Method("Character.Use", Need.BUILDER, "{}"),
            new Method("blockHierarchy.get", Need.VIEWER, "{}"),
            new Method("construction.get", Need.VIEWER, "{}"),
            new Method("construction.update", Need.ADMIN, "{}"),
            new Method("Definitions.BlockDefinitions", Need.VIEWER, "{}"),
            new Method("Definitions.BlockHierarchy", Need.VIEWER, "{}"),
            new Method("Definitions.BlockDefinitionHierarchy", Need.VIEWER, "{}"),
            new Method("Admin.Blocks.PlaceAt", Need.BUILDER, PLACE_HATCH),
            new Method(
                    "Admin.Character.Use",
                    Need.BUILDER,
                    "{\"blockId\": \"{hatch}\", \"functionIndex\": 0, \"action\": 1}"),
            new Method("block.use", Need.BUILDER, HATCH),
            new Method("block.grind", Need.BUILDER, HATCH),
            new Method("block.weld", Need.BUILDER, HATCH),
            new Method("block.setInstance", Need.BUILDER, HATCH),
            new Method("player.break", Need.BUILDER, "{}"),
            new Method("player.pick", Need.BUILDER, "{}"),
            new Method("player.attack", Need.BUILDER, "{}"),
            new Method("player.setSlots", Need.BUILDER, "{" + SLOTS + "}"),
            new Method("player.moveItems", Need.BUILDER, MOVE),
            new Method("hud.open", Need.BUILDER, "{}"),
            new Method("hud.get", Need.BUILDER, "{}"),
            new Method("hud.close", Need.BUILDER, "{}"),
            new Method("player.delete", Need.BUILDER, "{}"),
            new Method("player.leave", Need.BUILDER, "{}"),
            new Method("block.interact", Need.BUILDER, AT),
            new Method("block.place", Need.BUILDER, "{\"pos\": [1, 2, 1], \"block\": \"base:stone\"}"),
            new Method("block.destruct", Need.BUILDER, AT),
            new Method("block.set", Need.BUILDER, "{\"pos\": [1, 1, 1], \"block\": \"base:sand\"}"),
            new Method("edits.apply", Need.BUILDER, EDITS));

    private AccessTable() {}

    enum Who {
        NO_TOKEN,
        VIEWER,
        BUILDER,
        ADMIN,
        WORLD_VIEWER,
        WORLD_BUILDER,
        WORLD_ADMIN,
        OTHER_WORLDS_ADMIN
    }

    /** The status for each {@link Who}, in order, on a public and on a private world. "ok" is the row's own. */
    enum Need {
        NOTHING("ok ok ok ok ok ok ok ok"),
        ANY_TOKEN("401 ok ok ok ok ok ok ok"),
        ANY_ADMIN("401 403 403 ok 403 403 ok ok"),
        GLOBAL_ADMIN("401 403 403 ok 403 403 403 403"),
        WORLD_ADMIN_TOKEN("401 403 403 ok 403 403 ok 403"),
        ADMIN_OF_TOKEN("401 403 403 ok 403 403 ok 404"),
        VIEWER("ok ok ok ok ok ok ok ok", "404 ok ok ok ok ok ok 404"),
        BUILDER("401 403 ok ok 403 ok ok 403", "404 403 ok ok 403 ok ok 404"),
        ADMIN("401 403 403 ok 403 403 ok 403", "404 403 403 ok 403 403 ok 404");

        private final String onPublic;
        private final String onPrivate;

        Need(String onEither) {
            this(onEither, onEither);
        }

        Need(String onPublic, String onPrivate) {
            this.onPublic = onPublic;
            this.onPrivate = onPrivate;
        }

        @SuppressWarnings("EnumOrdinal")
        int status(Who who, String visibility, int success) {
            String status = (visibility.equals("public") ? onPublic : onPrivate).split(" ", -1)[who.ordinal()];
            return status.equals("ok") ? success : Integer.parseInt(status);
        }
    }

    record Route(String line, Need need, int success, Object body) {
        Route(String line, Need need, int success) {
            this(line, need, success, null);
        }

        String method() {
            return line.substring(0, line.indexOf(' '));
        }

        String target() {
            return line.substring(line.indexOf(' ') + 1);
        }

        String mapping() {
            return line.replaceFirst("\\?.*", "");
        }
    }

    record Method(String name, Need need, String params) {}
}
