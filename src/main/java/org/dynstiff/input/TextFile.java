package org.dynstiff.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** The one place where a user's file becomes text. */
public final class TextFile {
  /** Keeps the reading of any file, however wrong, inside a 256 MB heap. */
  public static final int MOST_BYTES = 16 << 20;

  private TextFile() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
   * Line ends become \n, no-break spaces become spaces, and accents are composed.
   */
  public static String read(Path file) {
    Location where = new Location(file.toString(), 0);
    if (Files.isDirectory(file)) {
      throw new InputException(where, "this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            where, "the file is past the limit of " + (MOST_BYTES >> 20) + " MB; make it smaller");
      }
      return tidy(decode(bytes, where), where);
    } catch (NoSuchFileException e) {
      throw new InputException(where, "no such file; check the name and the folder");
    } catch (AccessDeniedException e) {
      throw new InputException(where, "permission denied; make the file readable");
    } catch (IOException e) {
      throw new InputException(where, "cannot be read: " + e.getMessage());
    }
  }

  private static String decode(byte[] bytes, Location where) {
    Charset charset = unicodeForm(bytes);
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8) || starts(bytes, 0xEF, 0xBB, 0xBF)) {
        throw new InputException(where, "this is not valid " + charset + "; save it as UTF-8 text");
      }
      refuseMixture(new String(bytes, StandardCharsets.UTF_8), where);
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Text that is UTF-8 but for a stray byte would have all its accents garbled by a code page. */
  private static void refuseMixture(String asUtf8, Location where) {
    long stray = asUtf8.chars().filter(c -> c == '\uFFFD').count();
    if (asUtf8.chars().filter(c -> c > Byte.MAX_VALUE).count() >= 2 * stray) {
      long breaks = asUtf8.chars().limit(asUtf8.indexOf('\uFFFD')).filter(c -> c == '\n').count();
      throw new InputException(
          new Location(where.file(), (int) breaks + 1),
          "this line has a byte that is not UTF-8, as the rest is; retype its special characters");
    }
  }

  /** Without a mark, the zero bytes of the first character tell the wide forms apart. */
  private static Charset unicodeForm(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0) || starts(bytes, -1, 0, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (starts(bytes, 0, 0)) {
      return Charset.forName("UTF-32BE");
    } else if (starts(bytes, 0xFF, 0xFE) || starts(bytes, -1, 0)) {
      return StandardCharsets.UTF_16LE;
    } else if (starts(bytes, 0xFE, 0xFF) || starts(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** A negative entry of the pattern matches any byte. */
  private static boolean starts(byte[] bytes, int... pattern) {
    for (int i = 0; i < pattern.length; i++) {
      if (i >= bytes.length || pattern[i] >= 0 && (bytes[i] & 0xFF) != pattern[i]) {
        return false;
      }
    }
    return true;
  }

  private static String tidy(String text, Location where) {
    if (text.indexOf(0) >= 0) {
      throw new InputException(where, "this is not a text file; save it as plain text");
    }
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    // The byte-order mark, the zero-width space and the end-of-file mark of DOS.
    for (String invisible : new String[] {"\uFEFF", "\u200B", "\u001A"}) {
      plain = plain.replace(invisible, "");
    }
    plain = plain.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2009', ' ');
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) >= '\u0300') {
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
      }
    }
    return plain;
  }
}
