package dev.voxelyard.service.web;

import dev.voxelyard.service.host.Claim;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.socket.Bulky;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Charges the memory budget with a request's body and reply, until the request has ended in whatever way. */
@Component
final class RequestClaims implements ServletRequestListener {
    private static final String ATTRIBUTE = Claim.class.getName();

    private final MemoryBudget budget;

    RequestClaims(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Takes bytes for a part of a body, which then weighs {@code total}. */
    void takeForBody(ServletRequest request, long bytes, long total) {
        requireBodyFits(total);
        of(request).take(bytes);
    }

    void requireBodyFits(long bytes) {
        budget.requireFits(bytes, "The body");
    }

    /** A reply keeps its columns for as long as its reader takes, though the world may let go of them. */
    void takeForReply(ServletRequest request, @Nullable Object reply) {
        if (reply instanceof Bulky bulky) {
            of(request).take(budget.share(bulky.sharedBytes()));
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(ATTRIBUTE) instanceof Claim claim) {
            claim.close();
        }
    }

    private Claim of(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Claim claim) {
            return claim;
        }
        Claim claim = new Claim(budget);
        request.setAttribute(ATTRIBUTE, claim);
        return claim;
    }
}
