package com.example.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.forward.Forwarding;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.FrozenException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

class RulesOnParsedObjectsTest {
    @ParameterizedTest
    @EnumSource
    void anUnsavedEntityCanStillGetItsId(Json json) {
        Pet parsed = json.read("{'id':null,'name':'Leo'}", Pet.class);

        parsed.setId(7);

        assertThatThrownBy(() -> parsed.setId(8)).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> parsed.setId(null)).isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aFormMayRepeatTheIdOfALoadedEntityButNotChangeIt() {
        Pet loaded = new Pet();
        loaded.setId(1000);
        DataBinder same = new DataBinder(loaded);
        DataBinder other = new DataBinder(loaded);

        same.bind(new MutablePropertyValues().add("id", "1000").add("name", "Leo"));
        other.bind(new MutablePropertyValues().add("id", "1001"));

        assertThat(same.getBindingResult().hasErrors()).isFalse();
        assertThat(other.getBindingResult().hasFieldErrors("id")).isTrue();
        assertThat(loaded.getId()).isEqualTo(1000);
        assertThat(loaded.getName()).isEqualTo("Leo");
    }

    @ParameterizedTest
    @EnumSource
    void aParsedFieldIsWrittenAndAnAbsentOneIsNot(Json json) {
        Samples.Invoice numbered = json.read("{'number':'A-1','revision':9}", Samples.Invoice.class);
        Samples.Invoice draft = json.read("{}", Samples.Invoice.class);
        draft.setNumber("A-2");

        assertThatThrownBy(() -> numbered.setNumber("B")).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> numbered.setRevision(8)).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> draft.setNumber("B")).isInstanceOf(AlreadyWrittenException.class);
    }

    @ParameterizedTest
    @EnumSource
    void aParsedObjectFreezesInDepth(Json json) {
        Samples.Order order = json.read("{'lines':[{'quantity':7}],'sizes':{'cap':[1]}}", Samples.Order.class);

        order.freeze();

        assertThat(order.lines.get(0).quantity).isEqualTo(7);
        assertThat(order.sizes.get("cap")).containsExactly(1);
        assertThatThrownBy(() -> order.lines.get(0).addOne()).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> order.sizes.get("cap").clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @ParameterizedTest
    @EnumSource
    void anImmutableObjectFilledAfterItsConstructorIsFrozenInDepth(Json json) {
        Samples.Route route = json.read("{'stops':['Hull'],'line':{'quantity':7}}", Samples.Route.class);

        assertThatThrownBy(() -> route.getStops().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> route.getLine().addOne()).isInstanceOf(FrozenException.class);
        assertThat(route.getStops()).containsExactly("Hull");
        assertThat(route.getLine().quantity).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource
    void soIsARecord(Json json) {
        Samples.Parcel parcel = json.read("{'label':'big','lines':[{'quantity':7}]}", Samples.Parcel.class);

        assertThatThrownBy(() -> parcel.lines().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> parcel.lines().get(0).addOne()).isInstanceOf(FrozenException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"JACKSON_3", "GSON"})
    void soIsAClassWithoutADefaultConstructor(Json json) {
        Samples.Ticket ticket = json.read("{'seats':['4A']}", Samples.Ticket.class);

        assertThatThrownBy(() -> ticket.getSeats().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(ticket.getSeats()).containsExactly("4A");
    }

    @ParameterizedTest
    @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
    void jacksonsSettersObeyTheRules(Json json) {
        assertThatThrownBy(() -> json.read("{'name':'x'}", Samples.WithSetter.class))
                .hasRootCauseInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> json.read("{'revision':1}", Samples.Invoice.class))
                .hasRootCauseInstanceOf(ViolationException.class);
        assertThat(json.read("{'name':' Ada '}", Samples.Hooked.class).getName())
                .isEqualTo("Ada");
        assertThat(json.read("{'price':5}", Samples.Watched.class).changes()).hasSize(1);
    }

    @Test
    void fieldsAreAssignedBehindTheRules() {
        Samples.Order order = new Samples.Order();
        order.freeze();

        new JsonMapper().readerForUpdating(order).readValue("{\"tags\":[]}");

        assertThat(order.tags).isEmpty();
        assertThat(Json.GSON.read("{'revision':1}", Samples.Invoice.class).getRevision())
                .isOne();
        assertThat(Json.GSON.read("{'price':5}", Samples.Watched.class).changes())
                .isEmpty();
    }

    @Test
    void defaultTypingNamesAFrozenCollectionsClassUnlessTheObjectIsThawed() {
        JsonMapper typing = JsonMapper.builder()
                .activateDefaultTyping(BasicPolymorphicTypeValidator.builder()
                        .allowIfSubType("java.util.")
                        .build())
                .build();
        Samples.Order order = Copies.frozen(new Samples.Order());

        assertThat(typing.writeValueAsString(order)).contains("io.holdfast");
        assertThat(typing.writeValueAsString(Copies.thawed(order)))
                .isEqualTo(typing.writeValueAsString(new Samples.Order()));
    }

    @Test
    void gettersShowAStoredValueAndASurvivorButFieldsDoNot() {
        Samples.Preference preference = new Samples.Preference();
        preference.setTheme("dark");
        Samples.Customer duplicate = new Samples.Customer();
        duplicate.forwardTo(Json.GSON.read("{'name':'Grace'}", Samples.Customer.class));

        assertThat(Json.JACKSON_3.write(preference)).contains("dark");
        assertThat(Json.JACKSON_3.write(duplicate)).contains("Grace");
        assertThat(Json.GSON.write(preference)).contains("light");
        assertThat(Json.GSON.write(duplicate)).contains("Ada");
        assertThat(Json.GSON.write(Forwarding.resolve(duplicate))).contains("Grace");
    }
}
