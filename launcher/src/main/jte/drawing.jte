@import org.relopt.internal.report.diagram.Drawing
@import org.relopt.internal.report.diagram.Role
@import java.util.Set
@param Drawing drawing
<figure class="diagram">
<svg width="${drawing.width()}" height="${drawing.height()}" viewBox="0 0 ${drawing.width()} ${drawing.height()}" role="img" aria-label="The system with the design on it">
@for(Drawing.Wire wire : drawing.wires())
<polyline points="${wire.points()}" class="${Role.classes(wire.roles())}${wire.directed() ? " directed" : ""}">@if(!wire.tooltip().isEmpty())<title>${wire.tooltip()}</title>@endif</polyline>
@endfor
@for(Drawing.Shape shape : drawing.shapes())
<g class="${Role.classes(shape.roles())}">@if(!shape.tooltip().isEmpty())<title>${shape.tooltip()}</title>@endif<rect x="${shape.x()}" y="${shape.y()}" width="${shape.width()}" height="${shape.height()}" rx="4"></rect>
@for(Drawing.Line line : shape.lines())
<text x="${line.x()}" y="${line.y()}" class="${line.heading() ? "name" : ""}">${line.text()}</text>
@endfor
</g>
@endfor
@for(Drawing.Symbol symbol : drawing.symbols())
<g class="symbol ${Role.classes(symbol.roles())}" transform="translate(${symbol.x()} ${symbol.y()})"><path d="${symbol.path()}"></path><text y="4">${symbol.text()}</text></g>
@endfor
</svg>
<figcaption class="note">
@for(Role role : drawing.legend())
<span class="key"><svg width="24" height="14" class="${Role.classes(Set.of(role))}"><rect x="1.5" y="1.5" width="21" height="11" rx="3"></rect></svg>${role.meaning()}</span>
@endfor
<p>${drawing.note()}</p>
</figcaption>
</figure>
