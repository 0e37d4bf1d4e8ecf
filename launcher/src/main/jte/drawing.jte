@import org.relopt.internal.report.diagram.Drawing
@param Drawing drawing
<figure class="diagram">
<svg width="${drawing.width()}" height="${drawing.height()}" viewBox="0 0 ${drawing.width()} ${drawing.height()}" role="img" aria-label="The system with the design on it">
@for(Drawing.Wire wire : drawing.wires())
<polyline points="${wire.points()}" class="${wire.directed() ? "directed" : ""}">@if(!wire.tooltip().isEmpty())<title>${wire.tooltip()}</title>@endif</polyline>
@endfor
@for(Drawing.Shape shape : drawing.shapes())
<g class="${shape.role()}"><title>${shape.tooltip()}</title><rect x="${shape.x()}" y="${shape.y()}" width="${shape.width()}" height="${shape.height()}" rx="5"></rect>
@for(Drawing.Line line : shape.lines())
<text x="${line.x()}" y="${line.y()}" class="${line.heading() ? "name" : ""}">${line.text()}</text>
@endfor
</g>
@endfor
</svg>
</figure>
<p class="note">${drawing.note()}</p>
