package dev.voxelyard.service.audio;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;

/** The socket twins of {@link SpeakerController}'s routes, and of the list of sounds. */
@Component
final class SpeakerMethods implements SocketMethods {
    private final SpeakerOperations speakers;

    SpeakerMethods(SpeakerOperations speakers) {
        this.speakers = speakers;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "speakers.list",
                        Role.VIEWER,
                        SpeakerRequests.Listing.class,
                        (call, listing) -> speakers.list(call.world(), listing.paging())),
                new SocketMethod<>(
                        "speaker.get",
                        Role.VIEWER,
                        SpeakerRequests.Named.class,
                        (call, named) -> speakers.get(call.world(), named.id())),
                new SocketMethod<>(
                        "speaker.create",
                        Role.BUILDER,
                        SpeakerRequests.NewSpeaker.class,
                        (call, request) -> speakers.create(call.world(), request)),
                new SocketMethod<>(
                        "speaker.update",
                        Role.BUILDER,
                        SpeakerRequests.Update.class,
                        (call, update) -> speakers.update(call.world(), update.id(), update)),
                new SocketMethod<>(
                        "speaker.delete",
                        Role.BUILDER,
                        SpeakerRequests.Named.class,
                        (call, named) -> speakers.delete(call.world(), named.id(), 200)),
                new SocketMethod<>(
                        "sounds.list",
                        Role.VIEWER,
                        SpeakerRequests.Listing.class,
                        (call, listing) ->
                                CompletableFuture.completedFuture(SoundView.list(call.world(), listing.paging()))));
    }
}
