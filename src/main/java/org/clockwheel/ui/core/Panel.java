package org.clockwheel.ui.core;

import javafx.beans.DefaultProperty;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A card with a title, its own tools, and buttons to export and enlarge it. */
@DefaultProperty("body")
public final class Panel extends VBox {
    private final Label title = Views.label("", "panel-title");
    private final HBox tools = new HBox();
    private final VBox body = new VBox();
    private final Button export = iconButton(Feather.DOWNLOAD, "export");
    private final Button enlarge = iconButton(Feather.MAXIMIZE_2, "enlarge");

    public Panel() {
        tools.getStyleClass().add("panel-tools");
        tools.setMinWidth(0);
        HBox.setHgrow(tools, Priority.ALWAYS);
        title.setMinWidth(USE_PREF_SIZE);
        HBox header = new HBox(title, tools, export, enlarge);
        header.getStyleClass().add("panel-header");
        header.setMinHeight(USE_PREF_SIZE);
        body.getStyleClass().add("panel-body");
        body.setMinSize(0, 0);
        VBox.setVgrow(body, Priority.ALWAYS);
        Views.show(export, false);
        getStyleClass().add("panel");
        getChildren().addAll(header, body);
        setMinSize(0, 0);
    }

    private static Button iconButton(Feather icon, String styleClass) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().addAll("quiet", styleClass);
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }

    public String getTitle() {
        return title.getText();
    }

    public void setTitle(String text) {
        title.setText(text);
    }

    public ObservableList<Node> getTools() {
        return tools.getChildren();
    }

    public ObservableList<Node> getBody() {
        return body.getChildren();
    }

    public Button enlargeButton() {
        return enlarge;
    }

    public void setEnlarged(boolean enlarged) {
        enlarge.setGraphic(new FontIcon(enlarged ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("enlarged"), enlarged);
    }

    public void setOnExport(Runnable action) {
        export.setOnAction(event -> action.run());
        export.setTooltip(new Tooltip("Export…"));
        export.setAccessibleText("Export this panel");
        Views.show(export, true);
    }
}
