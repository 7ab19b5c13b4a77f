package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The blocks, the items or the entity types of the packs loaded so far. This is where parents, overrides, tags and unknown keys are
 * dealt with, which work alike for all.
 */
final class Definitions<S> {
    private static final int MAX_GENERATIONS = 64;
    private static final int MAX_HINTS = 50;

    private final Kind<S> kind;
    private final ContentBuilder content;
    private final Map<String, Draft<S>> drafts = new LinkedHashMap<>();
    private final Map<String, String> byLowerCase = new HashMap<>();
    private int hints;

    Definitions(Kind<S> kind, ContentBuilder content) {
        this.kind = kind;
        this.content = content;
    }

    Collection<Draft<S>> all() {
        return drafts.values();
    }

    /** Names come from file names, so one in another letter case is taken where there is no exact one. */
    Optional<Draft<S>> find(String name) {
        return Optional.ofNullable(drafts.get(has(name) ? name : byLowerCase.get(name.toLowerCase(Locale.ROOT))));
    }

    /** Whether a name is defined in exactly this spelling. */
    boolean has(String name) {
        return drafts.containsKey(name);
    }

    void put(Draft<S> draft) {
        drafts.put(draft.name, draft);
        byLowerCase.putIfAbsent(draft.name.toLowerCase(Locale.ROOT), draft.name);
    }

    /** A clause that says that a name is not defined. A hint searches every name, so only the first few get one. */
    String unknown(String name) {
        return "no loaded pack defines the " + kind.noun() + " '" + name + "'"
                + (++hints > MAX_HINTS ? "" : Spelling.hint(name, drafts.keySet()));
    }

    /**
     * Loads a pack's files. A child waits for its parent, wherever that is in the list.
     *
     * @param loaded told of each definition that a file has made or changed
     */
    void load(PackReader pack, Consumer<Draft<S>> loaded) {
        List<DefinitionFile> waiting = DefinitionFile.all(pack, kind.plural(), content::report);
        int before;
        do {
            before = waiting.size();
            List<DefinitionFile> orphans = new ArrayList<>();
            for (DefinitionFile file : waiting) {
                if (file.json().get("parent") instanceof String parent
                        && find(parent).isEmpty()) {
                    orphans.add(file);
                } else {
                    tryApply(file).ifPresent(loaded);
                }
            }
            waiting = orphans;
        } while (waiting.size() < before);
        reportOrphans(waiting);
    }

    /** The properties after inheritance. They come from the ancestors as all packs have left them. */
    WrittenProperties inherited(Draft<S> draft) {
        WrittenProperties properties = draft.written;
        Draft<S> ancestor = draft;
        // An override can make a block its own ancestor, so the walk is bounded.
        for (int i = 0; i < MAX_GENERATIONS && ancestor.parent != null; i++) {
            ancestor = find(ancestor.parent).orElseThrow();
            properties = properties.over(ancestor.written);
        }
        return properties;
    }

    private Optional<Draft<S>> tryApply(DefinitionFile file) {
        try {
            Draft<S> draft = apply(file);
            put(draft);
            return Optional.of(draft);
        } catch (PackException e) {
            content.report(e.problem());
            return Optional.empty();
        }
    }

    private Draft<S> apply(DefinitionFile file) {
        Members json = file.json();
        Draft<S> draft = start(file);
        draft.weight += file.pack().files().size(file.path());
        json.string("parent").flatMap(this::find).ifPresent(parent -> inherit(draft, parent, file));
        draft.written = draft.written.with(json);
        draft.settings = kind.apply(draft.settings, file);
        for (String key : List.of("tags", "tags@append")) {
            Object value = json.get(key);
            for (Object tag : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                if (tag instanceof String text) {
                    draft.tags.add(text);
                }
            }
        }
        json.keys().forEach(key -> checkKnown(key, json));
        return draft;
    }

    private Draft<S> start(DefinitionFile file) {
        String pack = file.pack().id();
        boolean foreign = !file.name().startsWith(pack + ":");
        String name = file.name();
        // Two of a pack's own files that differ only in letter case are two definitions.
        Optional<Draft<S>> existing =
                find(name).filter(found -> foreign || found.weight == 0 || found.name.equals(name));
        if (foreign && existing.isEmpty()) {
            content.report(file.place()
                    .warning("It overrides nothing, so it makes a new " + kind.noun() + ": " + unknown(name)));
        }
        return existing.map(Draft::copy).orElseGet(() -> new Draft<>(name, pack, kind.defaults(name, pack)));
    }

    private void inherit(Draft<S> child, Draft<S> parent, DefinitionFile file) {
        if (parent.generation >= MAX_GENERATIONS) {
            throw file.json().error("parent", "makes a line of more than " + MAX_GENERATIONS + " ancestors");
        }
        file.pack().spend(file.path(), parent.weight);
        child.weight += parent.weight;
        child.generation = parent.generation + 1;
        child.parent = parent.name;
        child.tags.addAll(parent.tags);
        child.settings = kind.inherit(child, parent);
    }

    private void checkKnown(String key, Members json) {
        String property = WrittenProperties.propertyOf(key);
        if (kind.keys().contains(property)) {
            if (!property.equals(key) && !property.equals("tags") && !property.contains(":")) {
                content.report(json.warning(
                        key, "changes only what scripts see; set '" + property + "' to change the " + kind.noun()));
            }
        } else if (!content.userProperties().contains(property)) {
            content.report(json.warning(
                    key,
                    property.contains(":")
                            ? "is not declared in the config/user-props.toml of a loaded pack, so scripts do not see it"
                            : "is not a property of " + kind.plural() + ", and has no effect"
                                    + Spelling.hint(property, kind.keys())));
        }
    }

    private void reportOrphans(List<DefinitionFile> orphans) {
        Set<String> names = orphans.stream().map(DefinitionFile::name).collect(Collectors.toSet());
        for (DefinitionFile file : orphans) {
            String parent = file.json().string("parent", "");
            String ownFile = kind.plural() + "/" + parent.substring(parent.indexOf(':') + 1) + ".json";
            String cause;
            if (names.contains(parent)) {
                cause = "'" + parent + "' is its own ancestor, or lacks its own parent";
            } else if (!parent.contains(":")) {
                cause = "it must be a full name, such as '" + file.pack().id() + ":" + parent + "'";
            } else if (parent.startsWith(file.pack().id() + ":")
                    && file.pack().files().contains(ownFile)) {
                cause = "'" + parent + "' did not load from "
                        + file.pack().place(ownFile).file();
            } else {
                cause = unknown(parent);
            }
            content.report(
                    file.json().error("parent", "cannot be used: " + cause).problem());
        }
    }

    /** What differs between the kinds. No method changes the settings that it is given. */
    interface Kind<S> {
        /** Such as {@code block}. */
        String noun();

        /** Also the name of its folder. */
        default String plural() {
            return noun() + "s";
        }

        /** The keys that mean something. */
        Set<String> keys();

        S defaults(String name, String pack);

        /** The settings that a child starts from. */
        S inherit(Draft<S> child, Draft<S> parent);

        /** The settings with a file's keys over them; throws a {@link PackException} for a bad value. */
        S apply(S settings, DefinitionFile file);
    }
}
