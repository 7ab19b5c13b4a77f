package dev.voxelyard.service.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Installed;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckPackCommandTest {
    @TempDir
    Path temp;

    @Test
    void resolvesDependenciesAmongThePathsAndTheBundledPacksInAnyOrder() throws IOException {
        Path lib = new PackFiles("lib", "1")
                .block("b", "{\"parent\": \"base:stone\"}")
                .block("a", "{}")
                .writeTo(temp.resolve("lib"));
        Path app = Files.write(
                temp.resolve("app.zip"),
                new PackFiles("app", "2", "lib")
                        .block("c", "{\"parent\": \"lib:b\",\n\"hiden\": true}")
                        .zip());

        assertThat(check(app, lib)).isEqualTo(check(lib, app)).isEqualTo(new Result(0, """
                app 2 (app, voxelcore): 1 block
                  app:c
                lib 1 (lib, voxelcore): 2 blocks
                  lib:a
                  lib:b
                app/blocks/c.json:2: warning: 'hiden' is not a property of blocks, and has no effect; did you mean 'hidden'?
                2 packs, 0 errors, 1 warning
                """));
    }

    @Test
    void anErrorGivesExitOneAndTheOtherBlocksAreStillListed() throws IOException {
        Path pack = new PackFiles("app", "1", "lib")
                .block("камень", "{}")
                .block("bad", "{\n\n]")
                .zipInto(temp);
        Result result = check("--json", pack, temp.resolve("absent"));

        assertThat(result.exit()).isEqualTo(1);
        JsonNode json = JsonMapper.shared().readTree(result.output());
        assertThat(json.at("/packs/0/blocks").toString()).isEqualTo("[\"app:камень\"]");
        assertThat(json.get("errors").asInt()).isEqualTo(3);
        assertThat(json.get("problems")
                        .valueStream()
                        .map(problem ->
                                problem.get("pack").asString() + " " + problem.get("file") + " " + problem.get("line")))
                .containsExactly("absent null null", "app \"blocks/bad.json\" 3", "app \"package.json\" 1");
    }

    @Test
    void anExtraCheckAddsItsProblems() throws IOException {
        Pack pack = PackFinder.find(new PackFiles("app", "1").block("a", "{}").zipInto(temp), PackLimits.DEFAULT)
                .packs()
                .get(0);
        PackCheck check = (checked, content) ->
                List.of(new Place(checked.id(), "", 0).warning("Saw " + content.blocksOf(checked.id())));
        assertThat(PackReport.of(pack, Installed.of(Map.of("app", pack)), List.of(check))
                        .problems())
                .extracting(problem -> problem.cause())
                .containsExactly("Saw [app:a]");
    }

    private static Result check(Object... arguments) {
        StringWriter output = new StringWriter();
        int exit = new CommandLine(new CheckPackCommand(new PrintWriter(output)))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(exit, output.toString());
    }

    private record Result(int exit, String output) {}
}
