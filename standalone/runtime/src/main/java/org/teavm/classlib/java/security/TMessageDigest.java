package org.teavm.classlib.java.security;

import java.util.Arrays;
import java.util.stream.IntStream;

/** SHA-256 as FIPS 180-4 defines it, which is the one digest that mfclint asks for. */
public final class TMessageDigest {
  private static final int[] PRIMES =
      IntStream.range(2, 312)
          .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
          .toArray();
  private static final int[] START =
      IntStream.range(0, 8).map(index -> fraction(Math.sqrt(PRIMES[index]))).toArray();
  private static final int[] ROUNDS =
      IntStream.of(PRIMES).map(prime -> fraction(Math.pow(prime, 1.0 / 3))).toArray();

  private TMessageDigest() {}

  public static TMessageDigest getInstance(String algorithm) {
    if (!algorithm.equals("SHA-256")) {
      throw new IllegalArgumentException(algorithm);
    }
    return new TMessageDigest();
  }

  private static int fraction(double root) {
    return (int) (long) ((root - Math.floor(root)) * 0x1p32);
  }

  public byte[] digest(byte[] message) {
    byte[] padded = Arrays.copyOf(message, (message.length + 72) / 64 * 64);
    padded[message.length] = (byte) 0x80;
    for (int index = 0; index < 8; index++) {
      padded[padded.length - 1 - index] = (byte) ((8L * message.length) >>> (8 * index));
    }
    int[] hash = START.clone();
    for (int at = 0; at < padded.length; at += 64) {
      compress(hash, schedule(padded, at));
    }
    byte[] digest = new byte[32];
    for (int index = 0; index < digest.length; index++) {
      digest[index] = (byte) (hash[index / 4] >>> (24 - 8 * (index % 4)));
    }
    return digest;
  }

  private static int[] schedule(byte[] bytes, int at) {
    int[] words = new int[64];
    for (int index = 0; index < 64; index++) {
      words[index / 4] = (words[index / 4] << 8) | (bytes[at + index] & 0xFF);
    }
    for (int t = 16; t < 64; t++) {
      words[t] =
          words[t - 16]
              + (mix(words[t - 15], 7, 18) ^ (words[t - 15] >>> 3))
              + words[t - 7]
              + (mix(words[t - 2], 17, 19) ^ (words[t - 2] >>> 10));
    }
    return words;
  }

  private static void compress(int[] hash, int[] words) {
    int[] v = hash.clone();
    for (int t = 0; t < 64; t++) {
      int first =
          v[7]
              + (mix(v[4], 6, 11) ^ Integer.rotateRight(v[4], 25))
              + ((v[4] & v[5]) ^ (~v[4] & v[6]))
              + ROUNDS[t]
              + words[t];
      int second =
          (mix(v[0], 2, 13) ^ Integer.rotateRight(v[0], 22))
              + ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
      System.arraycopy(v, 0, v, 1, 7);
      v[4] += first;
      v[0] = first + second;
    }
    for (int index = 0; index < 8; index++) {
      hash[index] += v[index];
    }
  }

  private static int mix(int word, int one, int other) {
    return Integer.rotateRight(word, one) ^ Integer.rotateRight(word, other);
  }
}
