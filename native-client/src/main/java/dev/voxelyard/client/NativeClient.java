package dev.voxelyard.client;

import dev.voxelyard.client.app.Application;
import dev.voxelyard.client.app.ClientFailure;
import dev.voxelyard.client.app.Launch;
import dev.voxelyard.client.app.Viewpoint;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.settings.SettingsException;
import dev.voxelyard.client.settings.SettingsFile;
import dev.voxelyard.client.window.NoGraphicsException;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.view.ViewFormatException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line. Whatever stops the client is told in one line on the error stream. */
@Command(
        name = "voxelyard-client",
        mixinStandardHelpOptions = true,
        versionProvider = NativeClient.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Walks and builds in the worlds of a Voxelyard service.",
        footer = {
            "",
            "The token comes from VOXELYARD_TOKEN. Without one, you can look around in public worlds.",
            "Exits with 1 if it cannot connect or draw, and with 2 for a bad argument or setting."
        })
public final class NativeClient implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("(\\d{2,4})x(\\d{2,4})");
    private static final Duration SILENCE = Duration.ofSeconds(20);

    @Parameters(
            paramLabel = "URL",
            description = "The service, such as http://localhost:8080, or an address copied from the web viewer.")
    private String url = "";

    @Option(names = "--world", paramLabel = "NAME", description = "The world to open. Without it, you pick one.")
    private @Nullable String world;

    @Option(names = "--player", paramLabel = "NAME", description = "Your player. By default it has the token's name.")
    private @Nullable String player;

    @Option(names = "--screenshot", paramLabel = "FILE", description = "Save a PNG once the view has loaded, and exit.")
    private @Nullable Path screenshot;

    @Option(
            names = "--camera",
            paramLabel = "X,Y,Z,YAW,PITCH",
            description = "Start in flight with the eye there. Yaw 0 looks along -Z, and 90 along -X.")
    private @Nullable String camera;

    @Option(names = "--time", paramLabel = "0..1", description = "Show this time of day: 0 is midnight, 0.5 noon.")
    private @Nullable String time;

    @Option(names = "--view-distance", paramLabel = "COLUMNS", description = "In place of the setting, 2 to 32.")
    private @Nullable Integer viewDistance;

    @Option(names = "--size", paramLabel = "WIDTHxHEIGHT", description = "Of the window. Default: 1280x720.")
    private String size = "1280x720";

    @Option(names = "--settings", paramLabel = "FILE", description = "In place of your settings.toml.")
    private @Nullable Path settingsFile;

    @Spec
    private @Nullable CommandSpec spec;

    private final UnaryOperator<@Nullable String> environment;

    private NativeClient(UnaryOperator<@Nullable String> environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // Java's own toolkit draws only letters here. With windows of its own, it would fight GLFW for them on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(
                FirstThread.isLacking()
                        ? FirstThread.relaunch(List.of(arguments))
                        : commandLine(System::getenv).execute(arguments));
    }

    static CommandLine commandLine(UnaryOperator<@Nullable String> environment) {
        return new CommandLine(new NativeClient(environment)).setParameterExceptionHandler((wrong, arguments) -> {
            wrong.getCommandLine().getErr().println(wrong.getMessage() + ". See --help.");
            return ExitCode.USAGE;
        });
    }

    @Override
    public Integer call() {
        Launch launch;
        Matcher sides = SIZE.matcher(size);
        try {
            if (!sides.matches()) {
                throw new IllegalArgumentException("The size is '" + size + "', and must be like 1280x720.");
            }
            launch = launch();
        } catch (IllegalArgumentException | SettingsException wrong) {
            tell(wrong.getMessage());
            return ExitCode.USAGE;
        }
        int width = Integer.parseInt(sides.group(1));
        int height = Integer.parseInt(sides.group(2));
        try (Application application = Application.open(launch, width, height, this::tell)) {
            application.run();
            return ExitCode.OK;
        } catch (ClientFailure | NoGraphicsException | ViewFormatException failure) {
            tell(failure.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private Launch launch() {
        ViewerAddress address = ViewerAddress.parse(url);
        String token = environment.apply("VOXELYARD_TOKEN");
        VoxelyardClient client = VoxelyardClient.builder(address.service())
                .token(token)
                .retries(RetryPolicy.DEFAULT.withPatience(Duration.ofSeconds(2)))
                .timeout(SILENCE)
                .build();
        String place = camera != null ? camera : address.query().get("camera");
        Viewpoint viewpoint = place == null ? null : Viewpoint.parse(place);
        Double dayTime = dayTime(time != null ? time : address.query().get("time"));
        if (viewDistance != null
                && (viewDistance < Settings.LEAST_VIEW_DISTANCE || viewDistance > Settings.GREATEST_VIEW_DISTANCE)) {
            throw new IllegalArgumentException("The view distance is " + viewDistance + ", and must be from "
                    + Settings.LEAST_VIEW_DISTANCE + " to " + Settings.GREATEST_VIEW_DISTANCE + ".");
        }
        if (world != null && world.isBlank()) {
            throw new IllegalArgumentException("The world's name is empty.");
        }
        Path file = settingsFile != null
                ? settingsFile.toAbsolutePath()
                : SettingsFile.usualPlace(
                        System.getProperty("os.name"), Path.of(System.getProperty("user.home")), environment);
        Settings settings = SettingsFile.load(file, this::tell);
        return new Launch(
                client,
                token != null && !token.isBlank(),
                settings,
                file,
                world != null ? world : address.world(),
                player,
                viewpoint,
                dayTime,
                Objects.requireNonNullElse(viewDistance, settings.graphics().viewDistance()),
                screenshot);
    }

    private static @Nullable Double dayTime(@Nullable String text) {
        if (text != null && (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) > 1)) {
            throw new IllegalArgumentException("The time is '" + text + "', and must be a number from 0 to 1.");
        }
        return text == null ? null : Double.valueOf(text);
    }

    /** A server's words may hold anything, and must not steer the terminal. */
    private void tell(@Nullable String message) {
        PrintWriter errors = Objects.requireNonNull(spec).commandLine().getErr();
        errors.println(String.valueOf(message).replaceAll("\\p{Cc}+", " "));
        errors.flush();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = NativeClient.class.getPackage().getImplementationVersion();
            return new String[] {"Voxelyard client " + Objects.toString(version, "(not packaged)")};
        }
    }
}
