package org.mfclint.internal.analysis.plan;

import java.util.List;
import java.util.Optional;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;

/**
 * One write.
 *
 * @param auth the key to log in with; empty on a gen1a card, which needs none
 * @param key the value or name of the key to log in with, at that moment
 * @param data unknown where a key is known by name alone
 * @param writtenKeys key A and key B for a trailer; empty for a data block
 * @param verifyFirst what to check before this write; empty if nothing
 * @param verify what to check before going on; empty if nothing
 */
public record Step(
    int block,
    Optional<KeyType> auth,
    Key key,
    Bytes data,
    List<Key> writtenKeys,
    boolean irreversible,
    String purpose,
    String verifyFirst,
    String verify) {}
