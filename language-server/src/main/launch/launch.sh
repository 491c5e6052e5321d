# The end of every Unix launcher: replaces the shell with Java, running $jar with the options in the file $options.
# Class data archives are kept in the folder $archives.

refuse() {
  echo "lcdscript: $1 Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME." >&2
  exit 2
}

# People set JAVA_HOME to the home, to its bin folder or to the program.
for java in ${JAVA_HOME:+"$JAVA_HOME/bin/java" "$JAVA_HOME/java" "$JAVA_HOME"} "$(command -v java)" ''; do
  [ -f "$java" ] && [ -x "$java" ] && break
done
[ -n "$java" ] || refuse "there is no Java ${JAVA_HOME:+in JAVA_HOME ($JAVA_HOME) or }on the PATH."

# In an ASCII locale, Java cannot open a file that has an accent in its path.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# An archive fits one Java and one jar, so its folder is named after both.
folder=$archives/$(LC_ALL=C TZ=UTC0 ls -lLi "$java" "$jar" | cksum | tr ' ' -)
if [ -f "$folder/classes.jsa" ]; then
  exec "$java" "@$options" "-XX:SharedArchiveFile=$folder/classes.jsa" -jar "$jar" "$@"
fi

# Up to Java 8, the version was written 1.8.
version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
[ -n "$version" ] || refuse "$java does not run as Java."
[ "$version" -ge 17 ] || refuse "$java is Java $version, which is too old."

# Whoever creates the folder fills it, in the background. One that stayed empty is tried again after ten minutes.
find "$folder" -prune -mmin +10 -exec rm -r {} + 2>/dev/null || :
if mkdir -p "$archives" 2>/dev/null && mkdir "$folder" 2>/dev/null; then
  (nice "$java" "@$options" -cp "$jar" org.lcdscript.launch.ClassArchive "$options" "$folder" \
    </dev/null >/dev/null 2>&1 &)
fi

exec "$java" "@$options" -jar "$jar" "$@"
