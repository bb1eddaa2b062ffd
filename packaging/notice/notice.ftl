<#-- The third-party notice. The texts beside this file are their owners', word for word. -->
<#assign texts = [
  {"file": "gpl-2.0-classpath.txt", "title": "OpenJFX: GNU General Public License 2, with the Classpath Exception", "for": "org\\.openjfx:.*"},
  {"file": "lgpl-2.1.txt", "title": "JFreeChart and JFreeChart-FX: GNU Lesser General Public License 2.1", "for": "org\\.jfree:(jfreechart|org\\.jfree\\.chart\\.fx)"},
  {"file": "fxgraphics2d.txt", "title": "FXGraphics2D", "for": "org\\.jfree:org\\.jfree\\.fxgraphics2d"},
  {"file": "antlr.txt", "title": "ANTLR", "for": "org\\.antlr:.*"},
  {"file": "controlsfx.txt", "title": "ControlsFX", "for": "org\\.controlsfx:.*"},
  {"file": "richtextfx.txt", "title": "RichTextFX. Its author's ReactFX, Flowless, UndoFX and WellBehavedFX have the same terms", "for": "org\\.(fxmisc\\..*|reactfx):.*"},
  {"file": "jsoup.txt", "title": "jsoup", "for": "org\\.jsoup:.*"},
  {"file": "jlatexmath.txt", "title": "JLaTeXMath, and its fonts", "for": "org\\.scilab\\.forge:.*"},
  {"file": "feather.txt", "title": "Feather, the icon font"},
  {"file": "inter.txt", "title": "Inter, the typeface"},
  {"file": "mesa.txt", "title": "Mesa, in OpenJFX's native libraries"},
  {"file": "apache-2.0.txt", "title": "Apache License 2.0"}
]>
Clockwheel includes the work of others. This notice gives their terms, and says nothing of Clockwheel's own.

The libraries are unchanged, and the source of each is on Maven Central under the name given here. To use another version of one, put it before clockwheel.jar on the class path. The notices that libraries carry themselves are in the jar's META-INF folder. An installed Clockwheel also has a Java runtime, whose terms are in that runtime's "legal" folder.

Through OpenJFX, this software is based in part on the work of the Independent JPEG Group.

<#list dependencyMap as entry>
  <#assign library = entry.getKey(), licences = entry.getValue(), id = library.groupId + ":" + library.artifactId>
  <#if !texts?filter(text -> text.for?? && id?matches(text.for))?has_content && !licences?join(" ")?matches(".*Apache.*2\\.0.*")>
    <#stop "packaging/notice has no licence text for " + id>
  </#if>
${id}:${library.version}
    ${licences?join("; ")}<#if library.url??>, ${library.url}</#if>
</#list>
<#list texts as text>


==== ${text.title} ====

<#include text.file parse=false encoding="UTF-8">
</#list>
