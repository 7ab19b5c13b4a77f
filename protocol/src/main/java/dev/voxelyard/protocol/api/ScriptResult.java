package dev.voxelyard.protocol.api;

import tools.jackson.databind.JsonNode;

/**
 * The reply to a chunk of Lua or a console command.
 *
 * @param result the first value that it returned; a null node for none
 * @param output what was printed or logged meanwhile
 */
public record ScriptResult(JsonNode result, String output, long revision, long changed) {}
