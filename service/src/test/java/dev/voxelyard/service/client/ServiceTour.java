package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.BlockCount;
import dev.voxelyard.protocol.api.PackInfo;
import dev.voxelyard.protocol.api.TokenInfo;
import dev.voxelyard.protocol.api.TokenPlan;
import dev.voxelyard.protocol.api.TokenRole;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.api.WorldPlan;
import dev.voxelyard.protocol.api.WorldUpdate;
import dev.voxelyard.protocol.client.AccessClient;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestZips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The routes of access, packs and whole worlds. */
final class ServiceTour {
    private final Tour tour;
    private final VoxelyardClient client;
    private final Path folder;

    ServiceTour(Tour tour, Path folder) {
        this.tour = tour;
        this.client = tour.client;
        this.folder = folder;
    }

    void run() throws IOException {
        access();
        packs();
        worlds();
    }

    private void access() {
        AccessClient access = client.access();
        assertThat(tour.whole(access.whoAmI()).role()).isEqualTo(TokenRole.ADMIN);
        TokenInfo token = tour.whole(access.createToken(new TokenPlan("castle-bot", TokenRole.BUILDER)
                .worlds("demo")
                .box(CellBox.of(new Pos(0, 0, 0), new Pos(63, 255, 63)))));
        assertThat(token.toString()).doesNotContain(token.token());
        assertThat(tour.whole(access.tokens())).map(TokenInfo::id).contains(token.id());
        assertThat(access.signIn(token.token())).contains("HttpOnly");
        assertThat(access.signOut()).contains("Max-Age=0");
        access.revokeToken(token.id());
        assertThatThrownBy(() -> access.revokeToken(token.id())).isInstanceOf(ProblemException.NotFound.class);
    }

    private void packs() throws IOException {
        Path zip = Files.write(folder.resolve("pack.zip"), TestZips.pack("client_tour", "1"));
        assertThat(client.packs().upload(zip)).map(PackInfo::id).containsExactly("client_tour");
        assertThat(tour.whole(client.packs().list())).map(PackInfo::id).contains("base", "client_tour");
    }

    private void worlds() {
        WorldPlan plan = new WorldPlan(TestService.uniqueName("tour"))
                .packs("base", "workshop")
                .generator("empty")
                .seed(Long.MIN_VALUE + 1)
                .height(0, 31)
                .grid("large")
                .isPublic(false);
        WorldInfo made = tour.whole(client.worlds().create(plan));
        assertThat(made.seed()).isEqualTo(Long.MIN_VALUE + 1);
        assertThatThrownBy(() -> client.worlds().create(plan)).isInstanceOf(ProblemException.Conflict.class);
        assertThat(tour.whole(client.worlds().list())).map(WorldInfo::name).contains(made.name());

        WorldClient world = client.world(made.name());
        Pos pos = new Pos(1, 1, 1);
        world.blocks().set(pos, "workshop:meter");
        assertThat(world.map()).startsWith(0x89, 'P', 'N', 'G');
        tour.whole(world.update(
                new WorldUpdate().packs("base").paused(true).isPublic(true).keepLoaded(List.of(CellBox.of(pos)))));
        assertThat(tour.whole(world.info()).keepLoaded()).containsExactly(CellBox.of(pos));
        assertThat(tour.whole(world.blocks().unknown())).containsExactly(new BlockCount("workshop:meter", 1));
        assertThat(tour.whole(world.blocks().replaceUnknown("workshop:meter", "base:stone", 0))
                        .changed())
                .isOne();
        world.delete();
        assertThatThrownBy(world::info).isInstanceOf(ProblemException.NotFound.class);
    }
}
