package dev.voxelyard.service.archives;

import dev.voxelyard.service.api.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a user should know of a copy, in sentences. However much went wrong, they stay few. */
public final class Notes {
    private static final int MOST = 100;
    private static final int LONGEST = 700;

    private final Set<String> notes = new LinkedHashSet<>();
    private long more;

    public void add(String note) {
        if (notes.size() < MOST) {
            notes.add(Text.shorten(note, LONGEST));
        } else {
            more++;
        }
    }

    long count() {
        return notes.size() + more;
    }

    List<String> list() {
        List<String> all = new ArrayList<>(notes);
        if (more > 0) {
            all.add("There are " + more + " more notes.");
        }
        return all;
    }
}
