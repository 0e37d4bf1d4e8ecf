@import org.relopt.internal.report.Page
@param Page page
@param String command
@param String stamp
@param String policy
@param String style
@param String script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{style}</style>
</head>
<body>
<svg class="definitions" aria-hidden="true">
<marker id="arrow" viewBox="0 0 8 8" refX="7.5" refY="4" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="9" orient="auto"><path d="M0 0L8 4L0 8z"></path></marker>
</svg>
<main>
<header>
<div class="masthead"><p class="kind">${page.kind()}</p><p id="stamp">${stamp}</p></div>
<h1>${page.title()}</h1>
<p class="subject">${page.subject()}</p>
</header>
@if(!page.warnings().isEmpty())
<section id="warnings" class="OPEN">
<p><strong>Check these before you rely on the answer.</strong></p>
<ul>
@for(String warning : page.warnings())
<li>${warning}</li>
@endfor
</ul>
</section>
@endif
<section id="answer" class="${page.answer().tone().name()}">
<p class="headline"><strong>${page.answer().headline()}</strong> <span class="standing">${page.answer().standing()}</span></p>
@for(String sentence : page.answer().sentences())
<p>${sentence}</p>
@endfor
</section>
<dl class="figures">
@for(Page.Figure figure : page.answer().figures())
<div><dt>${figure.label()}</dt><dd>${figure.value()}<small>${figure.remark()}</small></dd></div>
@endfor
</dl>
@if(!page.description().isEmpty())
<p class="description">${page.description()}</p>
@endif
@for(Page.Section section : page.sections())
@if(!section.blocks().isEmpty())
<section>
<h2>${section.title()}</h2>
@template.blocks(section.blocks())
</section>
@endif
@endfor
@if(!command.isEmpty())
<section>
<h2>To reproduce this report</h2>
<pre id="command">${command}</pre>
<p class="note">Run it in the same folder. A search that ends at a time limit may get further on a faster machine.</p>
</section>
@endif
</main>
<script>$unsafe{script}</script>
</body>
</html>
