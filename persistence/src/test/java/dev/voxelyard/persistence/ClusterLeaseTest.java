package dev.voxelyard.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.persistence.testing.TestDatabase;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClusterLeaseTest {
    private final TestDatabase test = TestDatabase.create();
    private final ClusterLease lease = new ClusterLease(test.database(), Duration.ofHours(1));

    @AfterEach
    void close() {
        test.close();
    }

    @Test
    void ofReplicasThatStartTogetherOneFounds() {
        List<CompletableFuture<ClusterLease.Holder>> starts = IntStream.range(0, 6)
                .mapToObj(replica -> CompletableFuture.supplyAsync(
                        () -> lease.foundOrFind("replica:" + replica), work -> new Thread(work).start()))
                .toList();
        List<ClusterLease.Holder> answers =
                starts.stream().map(CompletableFuture::join).toList();

        assertThat(answers).filteredOn(ClusterLease.Holder::isNew).hasSize(1);
        assertThat(answers.stream().map(ClusterLease.Holder::contact).distinct())
                .hasSize(1);
    }

    @Test
    void theMembersOfAReplacedClusterCanNeitherRenewNorRelease() {
        long old = lease.foundOrFind("a:1").generation();
        assertThat(lease.renew(old, "b:1")).isTrue();
        assertThat(lease.foundOrFind("a:1")).isEqualTo(new ClusterLease.Holder(old, "b:1", false));

        lease.release(old);
        assertThat(lease.foundOrFind("c:1")).isEqualTo(new ClusterLease.Holder(old + 1, "c:1", true));
        assertThat(lease.renew(old, "b:1")).isFalse();
        lease.release(old);
        assertThat(lease.foundOrFind("b:1")).isEqualTo(new ClusterLease.Holder(old + 1, "c:1", false));
    }
}
