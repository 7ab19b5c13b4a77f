package dev.voxelyard.service.audio;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes of speakers. */
@RestController
@RequestMapping("/api/v1/worlds/{name}/speakers")
@Tag(name = "Audio")
class SpeakerController {
    private final WorldCalls calls;
    private final SpeakerOperations speakers;

    SpeakerController(WorldCalls calls, SpeakerOperations speakers) {
        this.calls = calls;
        this.speakers = speakers;
    }

    @GetMapping
    @Operation(summary = "List the world's speakers")
    CompletableFuture<Page<SpeakerView>> listSpeakers(Caller caller, Paging paging, @PathVariable String name) {
        return speakers.list(calls.viewing(name, caller), paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Play a sound or a stream (builder)")
    CompletableFuture<Reply<SpeakerOperations.SpeakerWritten>> createSpeaker(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody SpeakerRequests.NewSpeaker request) {
        return speakers.create(calls.open(name, caller, Role.BUILDER, key), request);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a speaker")
    CompletableFuture<SpeakerView> getSpeaker(Caller caller, @PathVariable String name, @PathVariable long id) {
        return speakers.get(calls.viewing(name, caller), id);
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change, pause or seek a speaker (builder)")
    CompletableFuture<Reply<SpeakerOperations.SpeakerWritten>> updateSpeaker(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @PathVariable long id,
            @RequestBody SpeakerRequests.SpeakerPatch request) {
        return speakers.update(calls.open(name, caller, Role.BUILDER, key), id, request);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop a speaker (builder)")
    CompletableFuture<Reply<SocketMethod.Empty>> deleteSpeaker(
            Caller caller, IdempotencyKey key, @PathVariable String name, @PathVariable long id) {
        return speakers.delete(calls.open(name, caller, Role.BUILDER, key), id, 204);
    }
}
