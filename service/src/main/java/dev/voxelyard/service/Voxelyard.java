package dev.voxelyard.service;

import dev.voxelyard.service.access.AdminToken;
import dev.voxelyard.service.access.SignInCodes;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.packs.CheckPackCommand;
import dev.voxelyard.service.settings.Settings;
import dev.voxelyard.service.settings.StartupException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The command line. Without a sub-command it serves; a sub-command starts neither Spring nor a database. */
@Command(
        name = "voxelyard",
        mixinStandardHelpOptions = true,
        subcommands = CheckPackCommand.class,
        versionProvider = Voxelyard.Version.class,
        customSynopsis = {"voxelyard [--SETTING=VALUE...]", "       voxelyard COMMAND [ARGS...]"},
        description = {
            "Hosts scriptable voxel worlds. Without a command, it serves them.",
            "Settings come from the environment (SERVER_PORT=9000) or from arguments (--server.port=9000)."
        })
public final class Voxelyard implements Callable<Integer> {
    private static final Pattern SETTING = Pattern.compile("--[^=]+=.*|--debug", Pattern.DOTALL);

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec spec;

    private boolean isServing;

    public static void main(String[] arguments) {
        Voxelyard program = new Voxelyard();
        int status = new CommandLine(program).execute(arguments);
        if (!program.isServing) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        for (String argument : settings) {
            if (!SETTING.matcher(argument).matches()) {
                throw new ParameterException(commandLine, "Unknown command or option " + Text.quote(argument));
            }
        }
        try {
            greet(Server.start(settings), commandLine.getOut());
        } catch (StartupException failure) {
            commandLine.getErr().println("Voxelyard cannot start: " + failure.getMessage());
            return CommandLine.ExitCode.SOFTWARE;
        }
        isServing = true;
        return CommandLine.ExitCode.OK;
    }

    private static void greet(ConfigurableApplicationContext service, PrintWriter out) {
        String address = Server.address(service);
        if (!service.getEnvironment()
                .getProperty("logging.structured.format.console", "")
                .isBlank()) {
            // A program reads this output and keeps it: every line is an entry, and none holds a way in.
            LoggerFactory.getLogger(Voxelyard.class).info("Voxelyard is ready at {}/", address);
            return;
        }
        out.printf("%nVoxelyard is ready.%n  Viewer       %s/%n", address);
        if (service.getBean(Settings.class).signInLink()) {
            out.printf(
                    "  Sign in      %s/#/sign-in/%s%n               (as admin; works once, for %d minutes)%n",
                    address, service.getBean(SignInCodes.class).issue(), SignInCodes.LIFETIME.toMinutes());
        }
        out.printf("  API          %s/swagger-ui.html%n", address);
        out.printf("  Admin token  %s%n%n", service.getBean(AdminToken.class).whereabouts());
        out.flush();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Voxelyard.class.getPackage().getImplementationVersion();
            return new String[] {"Voxelyard " + Objects.toString(version, "(not packaged)")};
        }
    }
}
