package dev.voxelyard.service.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.persistence.StoredToken;
import dev.voxelyard.persistence.TokenStore;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Idempotency;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Sha256;
import dev.voxelyard.service.api.Text;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Makes, lists and revokes tokens. An admin of named worlds reaches only the tokens that stay within those worlds. */
@RestController
@RequestMapping("/api/v1/tokens")
@Tag(name = "Access")
final class TokenController {
    private static final Logger LOG = LoggerFactory.getLogger(TokenController.class);
    private static final int LONGEST_NAME = 64;
    private static final int MOST_WORLDS = 1_000;
    private static final Set<String> RESERVED_NAMES =
            Set.of(AdminToken.ID, Caller.anonymous("").name());

    private final TokenStore store;
    private final Tokens tokens;
    private final Authenticator authenticator;
    private final ServerKey serverKey;
    private final Idempotency idempotency;
    private final Json json;

    TokenController(
            TokenStore store,
            Tokens tokens,
            Authenticator authenticator,
            ServerKey serverKey,
            Idempotency idempotency,
            Json json) {
        this.store = store;
        this.tokens = tokens;
        this.authenticator = authenticator;
        this.serverKey = serverKey;
        this.idempotency = idempotency;
        this.json = json;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a token (admin). Only this reply holds its secret, in 'token'")
    Reply<Token> createToken(
            Caller caller, @RequestBody NewToken wanted, IdempotencyKey key, HttpServletRequest request) {
        Access.requireAnywhere(caller, Role.ADMIN);
        check(wanted);
        if (!reaches(caller, wanted.worlds())) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN, "An admin of named worlds must give 'worlds', with none but its own.");
        }
        // The reply is stored for repeats, sealed so that only this caller's own secret opens it.
        Seal seal = serverKey.seal("receipt", authenticator.secret(request));
        Reply<Token> sealed = idempotency.inTransaction(key, () -> {
            Reply<Token> reply = json.reply(HttpStatus.CREATED.value(), create(caller, wanted));
            return new Reply<>(reply.status(), seal.close(reply.json()));
        });
        String body = seal.open(sealed.json())
                .orElseThrow(() -> new ApiException(
                        ErrorCode.IDEMPOTENCY_KEY_REUSED, "The idempotency key was used with an earlier admin token."));
        return new Reply<>(sealed.status(), body);
    }

    @GetMapping
    @Operation(summary = "List tokens, oldest first, without their secrets (admin)")
    Page<Token> listTokens(Caller caller, Paging paging) {
        Access.requireAnywhere(caller, Role.ADMIN);
        List<Token> found = new ArrayList<>();
        long after = paging.afterNumber(0);
        List<StoredToken> batch;
        do {
            batch = store.list(after, paging.fetchSize());
            for (StoredToken token : batch) {
                after = token.id();
                if (reaches(caller, token.worlds())) {
                    found.add(Token.of(token, null));
                }
            }
        } while (found.size() < paging.fetchSize() && batch.size() == paging.fetchSize());
        return paging.page(found, token -> Long.toString(token.id()));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke a token, and end its sessions and sockets (admin)")
    Reply<Void> revokeToken(Caller caller, @PathVariable long id, IdempotencyKey key) {
        Access.requireAnywhere(caller, Role.ADMIN);
        Reply<Void> reply = idempotency.inTransaction(key, () -> {
            if (store.find(id).filter(token -> reaches(caller, token.worlds())).isEmpty() || !store.revoke(id)) {
                throw new ApiException(
                        ErrorCode.NOT_FOUND, "There is no token " + id + ". GET /api/v1/tokens lists them.");
            }
            LOG.info("{} revoked token {}", Text.quote(caller.name()), id);
            return Reply.noContent();
        });
        tokens.forget(id);
        return reply;
    }

    private Token create(Caller caller, NewToken wanted) {
        String secret = Secrets.newToken();
        List<String> worlds = wanted.worlds();
        StoredToken token = store.create(
                wanted.name(),
                Sha256.of(secret).toBytes(),
                wanted.role().toString(),
                worlds == null ? null : List.copyOf(new TreeSet<>(worlds)),
                wanted.box());
        LOG.info(
                "{} made token {}, {} {}",
                Text.quote(caller.name()),
                token.id(),
                token.role(),
                Text.quote(token.name()));
        return Token.of(token, secret);
    }

    private static boolean reaches(Caller admin, @Nullable List<String> worlds) {
        Set<String> own = admin.worlds();
        return own == null || (worlds != null && own.containsAll(worlds));
    }

    private static void check(NewToken wanted) {
        checkName("name", wanted.name());
        if (RESERVED_NAMES.contains(wanted.name().strip().toLowerCase(Locale.ROOT))) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "The name " + Text.quote(wanted.name()) + " is reserved. Choose another.");
        }
        if (wanted.box() != null && wanted.role() != Role.BUILDER) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "Only a builder can be confined to a 'box': a viewer changes nothing, and an admin could lift it.");
        }
        List<String> worlds = wanted.worlds();
        if (worlds == null) {
            return;
        }
        if (worlds.isEmpty() || worlds.size() > MOST_WORLDS) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "'worlds' must have 1 to " + MOST_WORLDS + " names, not " + worlds.size()
                            + ". Leave it out for all worlds.");
        }
        worlds.forEach(world -> checkName("world name", world));
    }

    private static void checkName(String kind, String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME || !Text.isPlain(name)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "The " + kind + " " + Text.quote(name) + " must be 1 to " + LONGEST_NAME
                            + " printable characters.");
        }
    }

    /** Without {@code worlds}, the role is for all worlds; without {@code box}, for every place. */
    record NewToken(
            String name,
            Role role,
            @Nullable List<String> worlds,
            @Nullable CellBox box) {}

    record Token(
            long id,
            String name,
            Role role,
            @Nullable List<String> worlds,
            @Nullable CellBox box,
            Instant created,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token) {
        static Token of(StoredToken stored, @Nullable String secret) {
            return new Token(
                    stored.id(),
                    stored.name(),
                    Role.named(stored.role()),
                    stored.worlds(),
                    stored.box(),
                    stored.created(),
                    secret);
        }
    }
}
