package dev.voxelyard.service.audio;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.voxelyard.engine.audio.Controls;
import dev.voxelyard.engine.audio.Cue;
import dev.voxelyard.engine.audio.Speaker;
import dev.voxelyard.engine.audio.Speakers;
import dev.voxelyard.engine.audio.Track;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** The operations on speakers that REST and WebSocket share. */
@Component
final class SpeakerOperations {
    private final Limits limits;

    SpeakerOperations(Limits limits) {
        this.limits = limits;
    }

    CompletableFuture<Page<SpeakerView>> list(WorldCall call, Paging paging) {
        long after = paging.afterNumber(0);
        return call.run(
                        LongSet.of(),
                        world -> Speakers.of(world).all().stream()
                                .filter(speaker -> speaker.id() > after)
                                .limit(paging.fetchSize())
                                .map(speaker -> view(call, world, speaker))
                                .toList())
                .thenApply(read -> paging.page(read.value(), speaker -> Long.toString(speaker.id())));
    }

    CompletableFuture<SpeakerView> get(WorldCall call, long id) {
        return call.run(
                        LongSet.of(),
                        world -> view(call, world, Speakers.of(world).find(id).orElseThrow(() -> gone(id))))
                .thenApply(read -> read.value());
    }

    CompletableFuture<Reply<SpeakerWritten>> create(WorldCall call, SpeakerRequests.NewSpeaker request) {
        return call.write(201, () -> {
            Controls controls = SpeakerValues.change(request, limits).apply(Controls.DEFAULT);
            Cue cue = Cue.on(SpeakerValues.channel(request.channel()));
            Track track =
                    SpeakerValues.track(request, call.host().content().packs().sounds());
            return write(call, request, speakers -> {
                Speaker speaker = speakers.play(track, cue, controls)
                        .orElseThrow(
                                () -> limits.exceeded(Limit.SPEAKERS, "The world has no room for another speaker"));
                var unused = call.host().watch(new Keeper(call.host(), speaker.id()));
                return speaker;
            });
        });
    }

    CompletableFuture<Reply<SpeakerWritten>> update(WorldCall call, long id, SpeakerRequests.Members members) {
        return call.write(200, () -> {
            UnaryOperator<Controls> change = SpeakerValues.change(members, limits);
            return write(call, members, speakers -> speakers.change(id, change).orElseThrow(() -> gone(id)));
        });
    }

    /** A socket has no reply without a body, so it asks for 200. */
    CompletableFuture<Reply<SocketMethod.Empty>> delete(WorldCall call, long id, int status) {
        return call.write(
                status,
                () -> new WorldCall.Write<Boolean, SocketMethod.Empty>(
                        LongSet.of(),
                        world -> {
                            if (!Speakers.of(world).stop(id)) {
                                throw gone(id);
                            }
                            return true;
                        },
                        outcome -> new SocketMethod.Empty()));
    }

    /** Does some work on a speaker, and then sets its time if the members hold one. */
    private static WorldCall.Write<SpeakerView, SpeakerWritten> write(
            WorldCall call, SpeakerRequests.Members members, Function<Speakers, Speaker> work) {
        return new WorldCall.Write<>(
                LongSet.of(),
                world -> {
                    Speakers speakers = Speakers.of(world);
                    Speaker speaker = work.apply(speakers);
                    Double time = members.time();
                    return view(
                            call,
                            world,
                            time == null
                                    ? speaker
                                    : speakers.seek(speaker.id(), time).orElse(speaker));
                },
                outcome -> new SpeakerWritten(outcome.value(), outcome.revision(), outcome.changedCells()));
    }

    private static SpeakerView view(WorldCall call, World world, Speaker speaker) {
        return SpeakerView.of(
                call.host().stored().settings().name(),
                speaker,
                Speakers.of(world).now());
    }

    private static ApiException gone(long id) {
        return new ApiException(ErrorCode.NOT_FOUND, "The world has no speaker " + id + ". It may have ended.");
    }

    record SpeakerWritten(@JsonUnwrapped SpeakerView speaker, long revision, long changed) {}
}
