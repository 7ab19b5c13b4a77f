import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.ChangeNotice;
import dev.voxelyard.protocol.api.HistoryQuery;
import dev.voxelyard.protocol.api.RollbackResult;
import dev.voxelyard.protocol.client.ChangeFeed;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.VoxelyardException;
import dev.voxelyard.protocol.client.WorldClient;
import java.time.Duration;
import java.util.Arrays;

/** Watches a box, and undoes whatever one actor does in it. It waits up to an hour for a service that is away. */
public final class Warden {
    private Warden() {}

    public static void main(String[] arguments) {
        if (arguments.length != 4) {
            System.err.println("Usage: Warden.java WORLD X,Y,Z X,Y,Z ACTOR");
            System.exit(2);
        }
        String url = System.getenv().getOrDefault("VOXELYARD_URL", "http://127.0.0.1:8080");
        try {
            VoxelyardClient client = VoxelyardClient.builder(url)
                    .token(System.getenv("VOXELYARD_TOKEN"))
                    .retries(RetryPolicy.DEFAULT.withPatience(Duration.ofHours(1)))
                    .build();
            if (client.access().whoAmI().name().equals(arguments[3])) {
                throw new IllegalArgumentException("The warden would undo its own undoing. Name another actor.");
            }
            guard(client.world(arguments[0]), CellBox.of(position(arguments[1]), position(arguments[2])), arguments[3]);
        } catch (VoxelyardException | IllegalArgumentException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    private static void guard(WorldClient world, CellBox box, String actor) {
        try (ChangeFeed feed = world.subscribe(box)) {
            System.out.println("Guarding from revision " + feed.revision());
            for (ChangeNotice change : feed) {
                if (change.actor().equals(actor)) {
                    HistoryQuery fromThisOn =
                            HistoryQuery.ALL.within(box).by(actor).sinceRevision(change.revision() - 1);
                    RollbackResult undone = world.history().rollBack(fromThisOn);
                    System.out.println("Cells restored after revision " + change.revision() + ": " + undone.changed());
                }
            }
        }
    }

    private static Pos position(String text) {
        if (!text.matches("-?\\d+,-?\\d+,-?\\d+")) {
            throw new IllegalArgumentException("'" + text + "' is not a position like 0,64,0.");
        }
        int[] xyz = Arrays.stream(text.split(",")).mapToInt(Integer::parseInt).toArray();
        return new Pos(xyz[0], xyz[1], xyz[2]);
    }
}
